package dev.hindcast.combine;

import dev.hindcast.model.Forecast;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.Loss;
import dev.hindcast.score.LogOffset;
import dev.hindcast.score.QuantileScorer;
import dev.hindcast.series.Outcomes;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * At each origin, the forecast of the member with the best score so far, over all locations. It shows what picking
 * the winner of a sweep would have gained at the time.
 *
 * <p>A member's score is its total loss over the members' mean loss on the same targets, so a member that skips the
 * hard origins gains nothing by it. Until an outcome is known the first member is taken, and where the best has no
 * forecast, the next best.
 */
public final class BestOf implements Combiner {
    /** For each member, its total loss and that of the members' mean on its targets. */
    private record Totals(double[] own, double[] ofMean) {
        Totals(int members) {
            this(new double[members], new double[members]);
        }

        void add(Totals other) {
            Arrays.setAll(own, member -> own[member] + other.own[member]);
            Arrays.setAll(ofMean, member -> ofMean[member] + other.ofMean[member]);
        }

        /** A member's loss is NaN if it has none on this target. */
        void addTarget(double[] losses) {
            double mean =
                    Arrays.stream(losses).filter(Double::isFinite).average().orElse(0);
            for (int member = 0; member < losses.length; member++) {
                if (Double.isFinite(losses[member])) {
                    own[member] += losses[member];
                    ofMean[member] += mean;
                }
            }
        }

        /** Returns the members' indices. One without a score has NaN, which sorts last. */
        List<Integer> bestFirst() {
            return IntStream.range(0, own.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(member -> own[member] / ofMean[member]))
                    .toList();
        }
    }

    @Override
    public Rule learn(Iterable<MemberAttempts> locations, Context context) {
        SortedMap<Integer, Totals> byDayKnown = new TreeMap<>();
        locations.forEach(location -> addLosses(location, context, byDayKnown));
        Totals soFar = new Totals(context.members().size());
        NavigableMap<Integer, List<Integer>> orders = new TreeMap<>(Map.of(Integer.MIN_VALUE, soFar.bestFirst()));
        byDayKnown.forEach((day, totals) -> {
            soFar.add(totals);
            orders.put(day, soFar.bestFirst());
        });
        return location -> IntStream.range(0, location.origins())
                .mapToObj(location::at)
                .map(members ->
                        pick(members, orders.floorEntry(members.get(0).origin()).getValue(), context))
                .toList();
    }

    private static void addLosses(MemberAttempts location, Context context, Map<Integer, Totals> byDayKnown) {
        Outcomes known = location.series().firstPublished();
        double[] losses = new double[context.members().size()];
        // The members are compared as forecasts of the series, whatever is made of the winner afterwards.
        Loss loss = context.loss().usesCategories() || context.loss().usesSamples() ? Loss.LOG_WIS : context.loss();
        // The run's own log offset may rest on later outcomes, so here its rule is applied to those known at the
        // origin.
        LogOffset.Tally published = new LogOffset.Tally();
        int tallied = known.first();
        for (int index = 0; index < location.origins(); index++) {
            List<Attempt> members = location.at(index);
            int origin = members.get(0).origin();
            for (; tallied <= Math.min(origin, known.last()) && known.knownAt(tallied) <= origin; tallied++) {
                published.add(known.on(tallied));
            }
            QuantileScorer wis = context.wis().withLogOffset(context.logOffset().forOutcomes(published));
            for (int horizon = 1; horizon <= context.horizons(); horizon++) {
                double outcome = known.on(origin + horizon);
                if (Double.isNaN(outcome)) {
                    continue;
                }
                for (int member = 0; member < losses.length; member++) {
                    losses[member] = members.get(member) instanceof Attempt.Issued issued
                                    && issued.forecast().has(horizon)
                            ? wis.loss(loss, issued, horizon, known)
                            : Double.NaN;
                }
                byDayKnown
                        .computeIfAbsent(known.knownAt(origin + horizon), day -> new Totals(losses.length))
                        .addTarget(losses);
            }
        }
    }

    private static Attempt pick(List<Attempt> members, List<Integer> bestFirst, Context context) {
        for (int member : bestFirst) {
            if (members.get(member) instanceof Attempt.Issued issued) {
                Forecast.Builder copy = Forecast.builder(context.horizons());
                for (int horizon = 1; horizon <= context.horizons(); horizon++) {
                    if (issued.forecast().has(horizon)) {
                        copy.horizon(
                                horizon,
                                issued.forecast().point(horizon),
                                issued.forecast().quantiles(horizon));
                    }
                    if (issued.forecast().hasSamples(horizon)) {
                        copy.samples(horizon, issued.forecast().samples(horizon));
                    }
                }
                if (!issued.forecast().hasTrajectories()) {
                    copy.withoutTrajectories();
                }
                copy.parameter("chosen:" + context.members().get(member), member + 1);
                return issued.with(copy.build());
            }
        }
        return Combiner.withoutMembers(members);
    }
}
