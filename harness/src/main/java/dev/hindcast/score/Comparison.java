package dev.hindcast.score;

import static java.util.Objects.requireNonNull;

import dev.hindcast.numerics.Elementary;
import dev.hindcast.parallel.InOrder;
import dev.hindcast.result.Loss;
import dev.hindcast.result.Results;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which model is better.
 *
 * @param ranking the models and the baseline, best first
 * @param lead the first against the second, if two could be compared
 * @param tests each model against the baseline, by location and horizon
 */
public record Comparison(List<Standing> ranking, Optional<Lead> lead, List<Test> tests) {
    /** Skill below 1 is better than the baseline. {@code n} counts the targets shared with it. */
    public record Standing(String model, double skill, double lower, double upper, double pValue, long n) {}

    /** The leader's score over the runner-up's; the p-value allows for the leader's having been picked from all pairs. */
    public record Lead(String leader, String runnerUp, double ratio, double pValue) {}

    /** A Diebold-Mariano test; a negative difference favours the model. It is adjusted over the model's own tests. */
    public record Test(
            String model,
            String location,
            int horizon,
            int n,
            double difference,
            double statistic,
            double pValue,
            double adjusted) {}

    public static Comparison of(Results results, Loss loss, long seed, int threads) {
        List<String> models = results.withBaseline();
        List<double[]> sums = new ArrayList<>();
        long[] shared = new long[models.size()];
        Map<String, List<Test>> tests = new LinkedHashMap<>();
        models.forEach(model -> tests.put(model, new ArrayList<>()));
        InOrder.map(
                threads,
                results.locations().size(),
                location -> new PairwiseLosses(results, location, loss),
                pairwise -> {
                    if (Arrays.stream(pairwise.sums).anyMatch(sum -> !Double.isNaN(sum))) {
                        sums.add(pairwise.sums);
                    }
                    Arrays.setAll(shared, model -> shared[model] + pairwise.shared[model]);
                    pairwise.tests.forEach(
                            test -> requireNonNull(tests.get(test.model())).add(test));
                });
        Skill skill = new Skill(models.size(), sums, seed);
        List<Standing> ranking = rank(skill, models, models.indexOf(results.baseline()), shared);
        return new Comparison(
                ranking,
                lead(skill, models, ranking),
                tests.values().stream().flatMap(Comparison::adjust).toList());
    }

    private static List<Standing> rank(Skill skill, List<String> models, int baseline, long[] shared) {
        List<Skill.Contrast> contrasts = IntStream.range(0, models.size())
                .mapToObj(i -> skill.contrast(i, baseline))
                .toList();
        double[] adjusted = Significance.holm(IntStream.range(0, models.size())
                .mapToDouble(i -> i == baseline ? Double.NaN : contrasts.get(i).pValue())
                .toArray());
        return IntStream.range(0, models.size())
                .mapToObj(i -> new Standing(
                        models.get(i),
                        Elementary.exp(contrasts.get(i).log()),
                        contrasts.get(i).bound(-1),
                        contrasts.get(i).bound(1),
                        adjusted[i],
                        shared[i]))
                .sorted(Comparator.comparingDouble(Standing::skill))
                .toList();
    }

    private static Optional<Lead> lead(Skill skill, List<String> models, List<Standing> ranking) {
        if (ranking.size() < 2 || Double.isNaN(ranking.get(1).skill())) {
            return Optional.empty();
        }
        DoubleStream.Builder pairs = DoubleStream.builder();
        for (int i = 0; i < ranking.size(); i++) {
            for (int j = i + 1; j < ranking.size(); j++) {
                pairs.add(skill.contrast(
                                models.indexOf(ranking.get(i).model()),
                                models.indexOf(ranking.get(j).model()))
                        .pValue());
            }
        }
        Standing first = ranking.get(0);
        Standing second = ranking.get(1);
        return Optional.of(new Lead(
                first.model(),
                second.model(),
                first.skill() / second.skill(),
                Significance.holm(pairs.build().toArray())[0]));
    }

    private static Stream<Test> adjust(List<Test> tests) {
        double[] adjusted =
                Significance.holm(tests.stream().mapToDouble(Test::pValue).toArray());
        return IntStream.range(0, adjusted.length).mapToObj(i -> {
            Test test = tests.get(i);
            return new Test(
                    test.model,
                    test.location,
                    test.horizon,
                    test.n,
                    test.difference,
                    test.statistic,
                    test.pValue,
                    adjusted[i]);
        });
    }
}
