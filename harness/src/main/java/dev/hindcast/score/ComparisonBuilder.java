package dev.hindcast.score;

import static java.util.Objects.requireNonNull;

import dev.hindcast.numerics.Decimals;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.Loss;
import dev.hindcast.result.Results;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gathers the comparisons of each location in turn, and then has the models ranked. */
final class ComparisonBuilder {
    /**
     * The comparisons in one location.
     *
     * @param sums the {@linkplain Skill pairwise sums} of each loss
     * @param byOrigin those of the ranking's loss at each origin
     */
    record Local(
            Map<Loss, double[]> sums, Map<Integer, OriginLosses> byOrigin, List<BaselineComparison> againstBaseline) {}

    private final Results results;
    private final Comparison.Rules rules;
    private final List<String> models;
    private final int baseline;
    private final List<double[]> byLocation = new ArrayList<>();
    private final SortedMap<Integer, OriginLosses> byOrigin = new TreeMap<>();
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
        losses.forEach((loss, all) -> sums.put(loss, TargetLosses.pairwise(all)));
        List<TargetLosses> ranked = requireNonNull(losses.get(rules.loss()));
        Map<Integer, OriginLosses> origins = new HashMap<>();
        List<Attempt> attempts = ranked.get(baseline).attempts();
        for (int index = 0; index < attempts.size(); index++) {
            origins.put(attempts.get(index).origin(), new OriginLosses(ranked, index));
        }
        return new Local(
                sums,
                origins,
                IntStream.range(0, models.size())
                        .mapToObj(i -> new BaselineComparison(
                                models.get(i), location, results.horizons(), ranked.get(i), ranked.get(baseline)))
                        .toList());
    }

    void add(Local local) {
        byLocation.add(requireNonNull(local.sums().get(rules.loss())));
        local.byOrigin().forEach((origin, losses) -> byOrigin.merge(origin, losses, OriginLosses::add));
        local.sums().forEach((loss, sums) -> Skill.accumulate(requireNonNull(totals.get(loss)), 1, sums));
        for (int i = 0; i < models.size(); i++) {
            against(models.get(i)).add(local.againstBaseline().get(i));
        }
    }

    private BaselineComparison against(String model) {
        return requireNonNull(againstBaseline.get(model));
    }

    private long sharedTargets(String model) {
        return against(model).overall().n();
    }

    /** {@code targets} holds the number of each model's scored targets. */
    Comparison build(double[] targets, int threads) {
        int yardstick = yardstick(targets);
        int[] entrants = entrants(targets);
        byLocation.replaceAll(sums -> among(entrants, sums));
        byLocation.removeIf(sums -> Arrays.stream(sums).allMatch(sum -> sum == 0));
        Skill skill = skill(rules.loss(), entrants);
        Ranking ranking = new Ranking(
                Arrays.stream(entrants).mapToObj(models::get).toList(),
                rules.hindsight(),
                skill,
                new LocationBootstrap(skill, byLocation, rules.seed(), threads),
                new CosineEstimator(
                        skill, byOrigin.values().stream().map(sums -> sums.among(entrants)), byLocation.stream()));
        Stream<Comparison.Standing> tooFew = IntStream.range(0, models.size())
                .filter(i -> Arrays.binarySearch(entrants, i) < 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -targets[i]))
                .map(i -> tooFew(i, yardstick, targets));
        return new Comparison(
                Stream.concat(
                                ranking.standings(
                                        results.baseline(),
                                        skill(Loss.WIS, entrants),
                                        skill(Loss.LOG_WIS, entrants),
                                        this::sharedTargets),
                                tooFew)
                        .toList(),
                (int) IntStream.range(0, models.size())
                        .filter(i -> targets[i] > 0 && Arrays.binarySearch(entrants, i) < 0)
                        .count(),
                ranking.lead(results.baseline()),
                againstBaseline.values().stream()
                        .flatMap(model -> model.tests().stream())
                        .toList(),
                againstBaseline);
    }

    /** Returns the models that have enough targets to be ranked. */
    private int[] entrants(double[] targets) {
        double least = rules.leastShare() * targets[yardstick(targets)];
        return IntStream.range(0, models.size())
                .filter(i -> i == baseline || targets[i] >= least)
                .toArray();
    }

    /** Returns each model's skill in a ranking of only the targets behind these pairwise sums; NaN if it is not ranked. */
    double[] skills(double[] sums, double[] targets) {
        int[] entrants = entrants(targets);
        Skill skill = new Skill(entrants.length, among(entrants, sums));
        int reference = Arrays.binarySearch(entrants, baseline);
        return IntStream.range(0, models.size())
                .map(model -> Arrays.binarySearch(entrants, model))
                .mapToDouble(i -> i < 0 ? Double.NaN : skill.relative(i, reference))
                .toArray();
    }

    /** Returns the model whose targets the least share is of. One of ours forecasts every round, which no team may have done. */
    private int yardstick(double[] targets) {
        return IntStream.range(0, models.size())
                .filter(i -> !rules.teams().contains(results.baseline())
                        && rules.teams().contains(models.get(i))
                        && targets[i] > 0)
                .reduce((best, other) -> targets[other] > targets[best] ? other : best)
                .orElse(baseline);
    }

    private Skill skill(Loss loss, int[] entrants) {
        return new Skill(entrants.length, among(entrants, requireNonNull(totals.get(loss))));
    }

    /** Returns the pairwise sums of some of the models. */
    private double[] among(int[] entrants, double[] sums) {
        double[] kept = new double[entrants.length * entrants.length];
        Arrays.setAll(
                kept,
                pair -> sums[entrants[pair / entrants.length] * models.size() + entrants[pair % entrants.length]]);
        return kept;
    }

    private Comparison.Standing tooFew(int model, int yardstick, double[] targets) {
        return Comparison.Standing.unranked(
                models.get(model),
                sharedTargets(models.get(model)),
                Wording.count((long) targets[model], "scored target") + " where "
                        + (yardstick == baseline ? "the baseline" : models.get(yardstick)) + " has "
                        + Wording.count((long) targets[yardstick], "target") + "; least-share asks for "
                        + Decimals.text(100 * rules.leastShare()) + "%");
    }
}
