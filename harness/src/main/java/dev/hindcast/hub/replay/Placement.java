package dev.hindcast.hub.replay;

import static java.util.Objects.requireNonNullElseGet;

import dev.hindcast.backtest.LocationPlan;
import dev.hindcast.hub.submission.Findings;
import dev.hindcast.hub.submission.Prediction;
import dev.hindcast.hub.submission.Submission;
import dev.hindcast.hub.submission.SubmissionFormat;
import dev.hindcast.input.assembly.DataSet;
import dev.hindcast.model.Levels;
import dev.hindcast.numerics.Decimals;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.ForecastValidation;
import dev.hindcast.result.Probabilities;
import dev.hindcast.series.History;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Sampling;
import dev.hindcast.series.Series;
import dev.hindcast.series.Timeline;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Places one model's submissions on a study's origins, locations and horizons. Thread-safe. */
final class Placement {
    /** What is done to a forecast's numbers. */
    enum Repair {
        /** A hub scores them as submitted. */
        NONE,
        /** As for any model, they are raised to 0 or to the last total, and refused if they cross. */
        CLIP,
        SORT_AND_CLIP
    }

    /**
     * A model's submission at one origin.
     *
     * @param day the epoch day that its predictions must bear
     * @param levels the quantile levels that it should have; empty if no hub says
     * @param format that it was read by
     */
    record Entry(int day, Submission submission, List<Double> levels, SubmissionFormat format) {}

    /** A model's attempts by plan, what was found on the way, and the number of predictions that were placed. */
    record Placed(List<List<Attempt>> attempts, Findings findings, long predictions) {}

    /** Stands for a location of the data that the study leaves out. */
    private static final int LEFT_OUT = -1;

    private static final String MISDATED = "the submission's dates disagree with its round or horizons";

    private final Sampling sampling;
    private final List<LocationPlan> plans;
    private final int horizons;
    private final int[] origins;
    private final Map<String, Integer> planByCode = new HashMap<>();
    /** The last value known at each origin of each plan, or NaN. */
    private final double[][] lastValues;

    /** {@code names} gives codes their names, for data that name what the submissions code. */
    Placement(DataSet data, Map<String, String> names, List<LocationPlan> plans, int horizons) {
        this.plans = plans;
        this.horizons = horizons;
        sampling = data.sampling();
        origins = plans.stream()
                .flatMapToInt(LocationPlan::origins)
                .distinct()
                .sorted()
                .toArray();
        data.series().forEach(series -> planByCode.put(series.location(), LEFT_OUT));
        lastValues = new double[plans.size()][];
        for (int plan = 0; plan < plans.size(); plan++) {
            Series series = plans.get(plan).series();
            planByCode.put(series.location(), plan);
            lastValues[plan] = plans.get(plan)
                    .origins()
                    .mapToDouble(origin -> series.at(origin).map(History::last).orElse(Double.NaN))
                    .toArray();
        }
        names.forEach((code, name) -> {
            Integer named = planByCode.get(name);
            if (named != null) {
                planByCode.putIfAbsent(code, named);
            }
        });
    }

    Placed of(String model, Repair repair, IntFunction<Optional<Entry>> entries) {
        List<List<Attempt>> attempts = Stream.<List<Attempt>>generate(ArrayList::new)
                .limit(plans.size())
                .toList();
        Findings findings = new Findings();
        long predictions = 0;
        for (int origin : origins) {
            AtOrigin placed = new AtOrigin(model, repair, origin, findings);
            entries.apply(origin).ifPresent(placed::place);
            predictions += placed.predictions;
            for (int plan = 0; plan < plans.size(); plan++) {
                if (plans.get(plan).has(origin)) {
                    attempts.get(plan).add(placed.attempt(plan));
                }
            }
        }
        return new Placed(attempts, findings, predictions);
    }

    private final class AtOrigin {
        private final String model;
        private final Repair repair;
        private final int origin;
        private final Findings findings;
        private final @Nullable PlacedForecast[] forecasts = new PlacedForecast[plans.size()];

        /** Why a location's predictions were refused, if any were. */
        private final @Nullable String[] refusals = new String[plans.size()];

        private boolean hasTrajectories;
        /** What becomes of a location without a forecast. */
        private Attempt otherwise;

        private long predictions;

        AtOrigin(String model, Repair repair, int origin, Findings findings) {
            this.model = model;
            this.repair = repair;
            this.origin = origin;
            this.findings = findings;
            otherwise = ineligible("no submission");
        }

        private Attempt ineligible(String why) {
            return new Attempt.Skipped(origin, Attempt.Status.INELIGIBLE, why);
        }

        void place(Entry entry) {
            Submission submission = entry.submission();
            if (submission.problem().isPresent()) {
                findings.add(Findings.Kind.UNREADABLE, submission.problem().get(), 1);
                otherwise =
                        ForecastValidation.failed(origin, submission.problem().get());
                return;
            }
            otherwise = ineligible("the submission has no forecast "
                    + (submission.predictions().isEmpty() ? "of this target" : "for this location"));
            for (Findings.Kind kind : Findings.Kind.values()) {
                boolean byModel = kind == Findings.Kind.FROM_SAMPLES || kind == Findings.Kind.NO_VALUE;
                submission
                        .findings()
                        .of(kind)
                        .forEach((what, count) -> findings.add(kind, byModel ? model : what, count));
            }
            hasTrajectories = entry.format().hasTrajectories();
            int[] levels = entry.levels().stream().mapToInt(Levels::indexOf).toArray();
            submission.predictions().forEach(prediction -> place(prediction, entry, levels));
        }

        private void place(Prediction prediction, Entry entry, int[] levels) {
            Prediction.Key key = prediction.key();
            Integer plan = planByCode.get(key.place());
            if (plan == null) {
                findings.add(Findings.Kind.UNKNOWN_PLACE, Wording.quote(key.place()) + " of " + model, 1);
                return;
            }
            if (plan == LEFT_OUT || !plans.get(plan).has(origin)) {
                return;
            }
            Timeline timeline = sampling.timeline();
            int number = HorizonSurvey.horizon(key, timeline.period());
            boolean hasHorizons = entry.format().hasHorizons();
            int horizon = hasHorizons ? number - timeline.rounds().firstHorizon() + 1 : 1;
            boolean otherDate = key.end() != Prediction.UNSTATED && !timeline.isDated(origin + horizon, key.end());
            double[] probabilities = prediction.extras().probabilities();
            if (key.origin() != entry.day()) {
                refuse(plan, Findings.Kind.WRONG_ROUND, MISDATED);
            } else if (horizon < 1 || horizon > horizons) {
                findings.add(Findings.Kind.OTHER_HORIZON, "horizon " + number, 1);
            } else if (otherDate && entry.format().columns().declaresEnd()) {
                refuse(plan, Findings.Kind.WRONG_DATE, MISDATED);
            } else if (probabilities.length > 0 && Double.isNaN(probabilities[0])) {
                refuse(
                        plan,
                        Findings.Kind.WRONG_CATEGORY,
                        "a category is repeated, or is not one that tasks.json lists");
            } else if (probabilities.length > 0 && !Probabilities.areValid(probabilities)) {
                refuse(plan, Findings.Kind.WRONG_PROBABILITIES, "the probabilities are negative, or do not sum to 1");
            } else {
                if (otherDate) {
                    findings.add(Findings.Kind.UNDECLARED_DATE, model, 1);
                }
                examine(prediction, last(plan), entry.levels(), levels);
                PlacedForecast forecast = requireNonNullElseGet(
                        forecasts[plan], () -> new PlacedForecast(hasHorizons ? horizons : 1, repair));
                forecast.add(prediction, horizon);
                forecasts[plan] = forecast;
                predictions++;
            }
        }

        private void refuse(int plan, Findings.Kind kind, String why) {
            findings.add(kind, model, 1);
            refusals[plan] = why;
        }

        private double last(int plan) {
            return lastValues[plan][plans.get(plan).indexOf(origin)];
        }

        /** {@code indices} holds each level's index in {@link Levels}, or -1. */
        private void examine(Prediction prediction, double last, List<Double> levels, int[] indices) {
            boolean total = sampling.quantity().kind() == Quantity.Kind.TOTAL;
            if (prediction.crosses()) {
                findings.add(Findings.Kind.CROSSING, model, 1);
            }
            if (prediction.goesBelow(0)) {
                findings.add(Findings.Kind.NEGATIVE, model, 1);
            } else if (total && prediction.goesBelow(last)) {
                boolean far = prediction.point(prediction.quantiles()) < last / 2;
                findings.add(far ? Findings.Kind.FAR_BELOW_LAST : Findings.Kind.BELOW_LAST, model, 1);
            }
            SortedMap<Double, Double> others = prediction.extras().otherQuantiles();
            for (int i = 0; i < indices.length; i++) {
                if (indices[i] < 0
                        ? !others.containsKey(levels.get(i))
                        : Double.isNaN(prediction.quantiles()[indices[i]])) {
                    findings.add(Findings.Kind.LACKS_LEVELS, model, 1);
                    break;
                }
            }
            if (repair == Repair.NONE && !others.isEmpty()) {
                others.keySet().stream()
                        .filter(level -> !levels.contains(level))
                        .forEach(level -> findings.add(Findings.Kind.OTHER_LEVEL, Decimals.text(level), 1));
            }
        }

        Attempt attempt(int plan) {
            PlacedForecast forecast = forecasts[plan];
            if (forecast == null) {
                String refusal = refusals[plan];
                return refusal == null ? otherwise : ForecastValidation.failed(origin, refusal);
            }
            if (hasTrajectories && forecast.hasBrokenTrajectories()) {
                findings.add(Findings.Kind.BROKEN_TRAJECTORIES, model, 1);
            }
            return forecast.build(origin, last(plan), sampling.quantity().kind(), hasTrajectories);
        }
    }
}
