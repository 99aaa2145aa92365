package dev.hindcast.score;

import dev.hindcast.parallel.InOrder;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.Loss;
import dev.hindcast.result.Results;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Scores a selection of a run's targets in groups, reading a location at a time. All the run's models are compared,
 * whichever are chosen, so that choosing models changes no skill.
 */
public final class SliceScoring {
    /** Each thread works several locations ahead, and a location's groups can take megabytes. */
    private static final int MOST_THREADS = 2;

    private final Results results;
    private final Quantity quantity;
    private final Comparison.Rules rules;
    private final Selection selection;
    private final ComparisonBuilder ranking;
    private final List<String> models;
    private final int baseline;
    private final int[] chosen;

    /** {@code selection} must have been {@linkplain Selection#within spelled out}. */
    public SliceScoring(Results results, Quantity quantity, Comparison.Rules rules, Selection selection) {
        this.results = results;
        this.quantity = quantity;
        this.rules = rules;
        this.selection = selection;
        ranking = new ComparisonBuilder(results, rules);
        models = results.withBaseline();
        baseline = models.indexOf(results.baseline());
        chosen = selection.models().stream().mapToInt(models::indexOf).toArray();
    }

    /** Hands on the rows that have a target. A slice by location comes a location at a time, and is never held whole. */
    public void forEach(Consumer<SliceRow> rows) {
        int[] locations = IntStream.range(0, results.locations().size())
                .filter(i -> selection
                        .locations()
                        .contains(results.locations().get(i).location()))
                .toArray();
        int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
        if (selection.isBy(SliceKey.LOCATION)) {
            InOrder.map(threads, locations.length, i -> rowsOf(tally(locations[i])), local -> local.forEach(rows));
            return;
        }
        Map<SliceGroup, Tally> totals = new HashMap<>();
        InOrder.map(
                threads,
                locations.length,
                i -> tally(locations[i]),
                local -> local.forEach((group, tally) -> totals.merge(group, tally, Tally::add)));
        rowsOf(totals).forEach(rows);
    }

    private List<SliceRow> rowsOf(Map<SliceGroup, Tally> tallies) {
        return tallies.entrySet().stream()
                .flatMap(entry -> entry.getValue().rows(entry.getKey()))
                .filter(row -> row.get(Metric.N) > 0)
                .sorted(Comparator.comparing(SliceRow::group, SliceGroup.order(selection.by(), models)))
                .toList();
    }

    private Map<SliceGroup, Tally> tally(int location) {
        Outcomes outcomes = results.locations().get(location);
        Timeline timeline = results.timeline();
        Location local = read(location, outcomes);
        TargetLosses any = local.ranked().get(baseline);
        Map<SliceGroup, Tally> tallies = new HashMap<>();
        for (int index = 0; index < any.attempts().size(); index++) {
            int origin = any.attempts().get(index).origin();
            for (int horizon = 1; horizon <= results.horizons(); horizon++) {
                Target target = new Target(index, horizon, any.target(index, horizon));
                selection
                        .group(
                                outcomes.location(),
                                timeline.horizonNumber(horizon),
                                timeline.originDate(origin),
                                timeline.date(outcomes.timeOf(origin, horizon)))
                        .ifPresent(group -> tallies.computeIfAbsent(group, key -> new Tally())
                                .add(local, target));
            }
        }
        return tallies;
    }

    /** A target in one location: the index of its attempt, its horizon, and its number in {@link TargetLosses}. */
    private record Target(int attempt, int horizon, int number) {}

    /** One location's outcomes, and for each model its losses and the targets that it answered. */
    private record Location(
            Outcomes outcomes,
            Phase[] phases,
            List<TargetLosses> ranked,
            List<TargetLosses> logWis,
            List<BitSet> answered) {
        void score(int model, Target target, SliceSums into) {
            TargetLosses losses = logWis.get(model);
            Attempt.Issued issued = (Attempt.Issued) losses.attempts().get(target.attempt());
            Phase phase = phases[Math.max(0, Math.min(phases.length - 1, issued.origin() - outcomes.first()))];

            into.at(target.horizon(), phase)
                    .add(issued, target.horizon(), outcomes, losses.onAllParts(target.number()));
        }
    }

    private Location read(int location, Outcomes outcomes) {
        List<TargetLosses> ranked = models.stream()
                .map(model -> losses(results.attempts(model, location), outcomes, rules.loss()))
                .toList();
        return new Location(
                outcomes,
                Phase.along(outcomes, quantity),
                ranked,
                rules.loss() == Loss.LOG_WIS
                        ? ranked
                        : ranked.stream()
                                .map(own -> losses(own.attempts(), outcomes, Loss.LOG_WIS))
                                .toList(),
                ranked.stream().map(own -> own.sharedWith(own)).toList());
    }

    private TargetLosses losses(List<Attempt> attempts, Outcomes outcomes, Loss loss) {
        return new TargetLosses(attempts, outcomes, results.horizons(), loss, rules.scorer());
    }

    /** The running totals of all the models in one group, over one location or several. */
    private final class Tally {
        private final int count = models.size();
        private final List<SliceSums> sums = Stream.generate(() -> new SliceSums(quantity, rules.scorer()))
                .limit(count)
                .toList();
        private final List<LossRatio> againstBaseline = new ArrayList<>(Collections.nCopies(count, LossRatio.NONE));
        private final double[] pairwise = new double[count * count];
        private final double[] answered = new double[count];
        private long answeredByAny;

        void add(Location local, Target target) {
            int number = target.number();
            boolean any = local.answered().get(baseline).get(number);
            for (int model : chosen) {
                if (local.answered().get(model).get(number)) {
                    any = true;
                    local.score(model, target, sums.get(model));
                }
            }
            answeredByAny += any ? 1 : 0;
            for (int model = 0; model < count; model++) {
                if (local.answered().get(model).get(number)) {
                    answered[model]++;
                    compare(local.ranked(), model, number);
                }
            }
        }

        private void compare(List<TargetLosses> losses, int model, int target) {
            TargetLosses own = losses.get(model);
            for (int other = 0; other < count; other++) {
                double loss = own.against(losses.get(other), target);
                if (!Double.isNaN(loss)) {
                    pairwise[model * count + other] += loss + Skill.NO_LOSS;
                    if (other == baseline) {
                        LossRatio one = new LossRatio(loss, losses.get(other).against(own, target), 1);
                        againstBaseline.set(model, againstBaseline.get(model).plus(one));
                    }
                }
            }
        }

        Tally add(Tally other) {
            for (int model : chosen) {
                sums.get(model).add(other.sums.get(model));
                againstBaseline.set(model, againstBaseline.get(model).plus(other.againstBaseline.get(model)));
            }
            Skill.accumulate(pairwise, 1, other.pairwise);
            Skill.accumulate(answered, 1, other.answered);
            answeredByAny += other.answeredByAny;
            return this;
        }

        Stream<SliceRow> rows(SliceGroup group) {
            if (!selection.separatesModels()) {
                SliceSums together = new SliceSums(quantity, rules.scorer());
                Arrays.stream(chosen).forEach(model -> together.add(sums.get(model)));
                return Stream.of(new SliceRow(
                        group,
                        together.scores()::get,
                        Arrays.stream(chosen).mapToDouble(this::missing).sum()));
            }
            double[] skills = ranking.skills(pairwise, answered);
            return Arrays.stream(chosen)
                    .mapToObj(model -> new SliceRow(
                            group.withModel(models.get(model)),
                            sums.get(model).scores()::get,
                            missing(model),
                            (double) againstBaseline.get(model).n(),
                            againstBaseline.get(model).value(),
                            skills[model]));
        }

        private double missing(int model) {
            return (double) answeredByAny - answered[model];
        }
    }
}
