package dev.hindcast.score;

import dev.hindcast.result.Results;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What covariates were worth: a model's score as a multiple of the same model's without them, on the targets that both
 * forecast. The ranking's two tests give the intervals.
 *
 * @param overall its p-values are adjusted over all the pairs of a run, as the best of several signals wins by luck
 * @param byHorizon from horizon 1; its p-values are not adjusted
 */
public record CovariateWorth(Pair pair, Ratio overall, List<Ratio> byHorizon) {

    /** The ids of two models that differ only in that the first is handed these covariates. */
    public record Pair(String model, String without, List<String> covariates) {}

    /** Below 1 the covariates helped; NaN without a shared target. */
    public record Ratio(double value, long n, Comparison.Evidence acrossLocations, Comparison.Evidence overTime) {}

    public static List<CovariateWorth> of(List<Pair> pairs, Results results, Comparison.Rules rules, int threads) {
        List<CovariateWorth> all =
                pairs.stream().map(pair -> of(pair, results, rules, threads)).toList();
        double[] acrossLocations = adjusted(all, Ratio::acrossLocations);
        double[] overTime = adjusted(all, Ratio::overTime);
        return IntStream.range(0, all.size())
                .mapToObj(i -> all.get(i).adjustedTo(acrossLocations[i], overTime[i]))
                .toList();
    }

    private static double[] adjusted(List<CovariateWorth> all, Function<Ratio, Comparison.Evidence> test) {
        return Significance.holm(all.stream()
                .mapToDouble(worth -> test.apply(worth.overall).pValue())
                .toArray());
    }

    private CovariateWorth adjustedTo(double acrossLocations, double overTime) {
        return new CovariateWorth(
                pair,
                new Ratio(
                        overall.value,
                        overall.n,
                        overall.acrossLocations.withPValue(acrossLocations),
                        overall.overTime.withPValue(overTime)),
                byHorizon);
    }

    private static CovariateWorth of(Pair pair, Results results, Comparison.Rules rules, int threads) {
        int horizons = results.horizons();
        PairSums overall = new PairSums();
        List<PairSums> byHorizon =
                Stream.generate(PairSums::new).limit(horizons).toList();
        for (int location = 0; location < results.locations().size(); location++) {
            TargetLosses with = TargetLosses.of(pair.model, location, results, rules);
            TargetLosses without = TargetLosses.of(pair.without, location, results, rules);
            for (int index = 0; index < with.attempts().size(); index++) {
                int origin = with.attempts().get(index).origin();
                for (int horizon = 1; horizon <= horizons; horizon++) {
                    int target = with.target(index, horizon);
                    double own = with.against(without, target);
                    double other = without.against(with, target);
                    overall.add(location, origin, own, other);
                    byHorizon.get(horizon - 1).add(location, origin, own, other);
                }
            }
        }
        return new CovariateWorth(
                pair,
                overall.ratio(rules.seed(), threads),
                byHorizon.stream()
                        .map(sums -> sums.ratio(rules.seed(), threads))
                        .toList());
    }
}
