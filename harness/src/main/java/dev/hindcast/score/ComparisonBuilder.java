package dev.hindcast.score;

import static java.util.Objects.requireNonNull;

import dev.hindcast.numerics.Decimals;
import dev.hindcast.numerics.Elementary;
import dev.hindcast.result.Loss;
import dev.hindcast.result.Results;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Gathers the comparisons of each location in turn, and then ranks the models. */
final class ComparisonBuilder {
    /** One location's {@linkplain TargetLosses#pairwise pairwise sums} of each loss, and each model against the baseline. */
    record Local(Map<Loss, double[]> sums, List<BaselineComparison> againstBaseline) {}

    private final Results results;
    private final Comparison.Rules rules;
    private final List<String> models;
    private final int baseline;
    private final List<double[]> byLocation = new ArrayList<>();
    private final Map<Loss, double[]> totals = new EnumMap<>(Loss.class);
    private final Map<String, BaselineComparison> againstBaseline = new LinkedHashMap<>();

    ComparisonBuilder(Results results, Comparison.Rules rules) {
        this.results = results;
        this.rules = rules;
        models = results.withBaseline();
        baseline = models.indexOf(results.baseline());
        models.forEach(model -> againstBaseline.put(model, new BaselineComparison(results.horizons())));
        losses().forEach(loss -> totals.put(loss, new double[models.size() * models.size()]));
    }

    /** The ranking's loss, and the two by which hubs publish skill. */
    Set<Loss> losses() {
        return EnumSet.of(rules.loss(), Loss.WIS, Loss.LOG_WIS);
    }

    /** Compares every model's losses in one location. Thread-safe. */
    Local compare(String location, Map<Loss, List<TargetLosses>> losses) {
        Map<Loss, double[]> sums = new EnumMap<>(Loss.class);
        losses.forEach((loss, all) -> sums.put(loss, Skill.marked(TargetLosses.pairwise(all))));
        List<TargetLosses> ranked = requireNonNull(losses.get(rules.loss()));
        return new Local(
                sums,
                IntStream.range(0, models.size())
                        .mapToObj(i -> new BaselineComparison(
                                models.get(i), location, results.horizons(), ranked.get(i), ranked.get(baseline)))
                        .toList());
    }

    void add(Local local) {
        byLocation.add(requireNonNull(local.sums().get(rules.loss())));
        local.sums().forEach((loss, sums) -> Skill.accumulate(requireNonNull(totals.get(loss)), 1, sums));
        for (int i = 0; i < models.size(); i++) {
            against(i).add(local.againstBaseline().get(i));
        }
    }

    private BaselineComparison against(int model) {
        return requireNonNull(againstBaseline.get(models.get(model)));
    }

    /** {@code targets} holds the number of each model's scored targets. */
    Comparison build(double[] targets, int threads) {
        int[] entrants = IntStream.range(0, models.size())
                .filter(i -> i == baseline || rules.admits(targets[i], targets[baseline]))
                .toArray();
        byLocation.replaceAll(sums -> among(entrants, sums));
        byLocation.removeIf(sums -> Arrays.stream(sums).allMatch(sum -> sum == 0));
        Skill skill = new Skill(entrants.length, byLocation, rules.seed(), threads);
        List<Comparison.Standing> ranking = rank(skill, entrants);
        Optional<Comparison.Lead> lead = lead(skill, entrants, ranking);
        IntStream.range(0, models.size())
                .filter(i -> Arrays.binarySearch(entrants, i) < 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -targets[i]))
                .forEach(i -> ranking.add(tooFew(i, targets)));
        return new Comparison(
                List.copyOf(ranking),
                lead,
                againstBaseline.values().stream()
                        .flatMap(model -> model.tests().stream())
                        .toList(),
                againstBaseline);
    }

    /** The pairwise sums of some of the models. */
    private double[] among(int[] entrants, double[] sums) {
        double[] kept = new double[entrants.length * entrants.length];
        Arrays.setAll(
                kept,
                pair -> sums[entrants[pair / entrants.length] * models.size() + entrants[pair % entrants.length]]);
        return kept;
    }

    private List<Comparison.Standing> rank(Skill skill, int[] entrants) {
        int reference = Arrays.binarySearch(entrants, baseline);
        List<Skill.Contrast> contrasts = IntStream.range(0, entrants.length)
                .mapToObj(i -> skill.contrast(i, reference))
                .toList();
        double[] adjusted = Significance.holm(IntStream.range(0, entrants.length)
                .mapToDouble(i -> i == reference ? Double.NaN : contrasts.get(i).pValue())
                .toArray());
        double[] byWis = logTheta(Loss.WIS, entrants);
        double[] byLogWis = logTheta(Loss.LOG_WIS, entrants);
        List<Comparison.Standing> ranking = new ArrayList<>();
        for (int i = 0; i < entrants.length; i++) {
            Skill.Contrast contrast = contrasts.get(i);
            ranking.add(new Comparison.Standing(
                    models.get(entrants[i]),
                    Elementary.exp(contrast.log()),
                    contrast.bound(-1),
                    contrast.bound(1),
                    adjusted[i],
                    against(entrants[i]).overall().n(),
                    Elementary.exp(byWis[i] - byWis[reference]),
                    Elementary.exp(byLogWis[i] - byLogWis[reference]),
                    Double.isNaN(contrast.log())
                            ? Optional.of("it or the baseline shares no scored target with another ranked model")
                            : Optional.empty()));
        }
        ranking.sort(Comparator.comparingDouble(Comparison.Standing::skill));
        return ranking;
    }

    private double[] logTheta(Loss loss, int[] entrants) {
        return Skill.logTheta(entrants.length, among(entrants, requireNonNull(totals.get(loss))));
    }

    private Comparison.Standing tooFew(int model, double[] targets) {
        double none = Double.NaN;
        String why = Wording.count((long) targets[model], "scored target") + " where the baseline has "
                + Wording.count((long) targets[baseline], "target") + "; least-share asks for "
                + Decimals.text(100 * rules.leastShare()) + "%";
        return new Comparison.Standing(
                models.get(model),
                none,
                none,
                none,
                none,
                against(model).overall().n(),
                none,
                none,
                Optional.of(why));
    }

    private Optional<Comparison.Lead> lead(Skill skill, int[] entrants, List<Comparison.Standing> ranking) {
        if (ranking.size() < 2 || !ranking.get(1).isRanked()) {
            return Optional.empty();
        }
        int[] order = ranking.stream()
                .mapToInt(standing -> Arrays.binarySearch(entrants, models.indexOf(standing.model())))
                .toArray();
        DoubleStream.Builder pairs = DoubleStream.builder();
        for (int i = 0; i < order.length; i++) {
            for (int j = i + 1; j < order.length; j++) {
                pairs.add(skill.contrast(order[i], order[j]).pValue());
            }
        }
        Comparison.Standing first = ranking.get(0);
        Comparison.Standing second = ranking.get(1);
        return Optional.of(new Comparison.Lead(
                first.model(),
                second.model(),
                first.skill() / second.skill(),
                Significance.holm(pairs.build().toArray())[0]));
    }
}
