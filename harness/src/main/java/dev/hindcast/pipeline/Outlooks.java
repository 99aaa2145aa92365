package dev.hindcast.pipeline;

import dev.hindcast.backtest.FitSettings;
import dev.hindcast.backtest.LocationPlan;
import dev.hindcast.longrange.FigureRecord;
import dev.hindcast.longrange.IssuedFigure;
import dev.hindcast.longrange.LongRangeResults;
import dev.hindcast.longrange.TrackRecord;
import dev.hindcast.model.FitException;
import dev.hindcast.model.outlook.Indicators;
import dev.hindcast.model.outlook.Outlook;
import dev.hindcast.model.outlook.Outlook.Figure;
import dev.hindcast.model.outlook.WaveQuantity;
import dev.hindcast.report.summary.LocationForecast;
import dev.hindcast.result.Attempt;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.series.History;
import dev.hindcast.series.Series;
import dev.hindcast.series.TimeStep;
import dev.hindcast.series.Timeline;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The forecast command's long-range figures, each with its track record, and the situation indicators. */
final class Outlooks {
    /** Long-range figures that have no like in the data, or that no study has scored. */
    private static final List<String> UNTESTED = List.of("date_90", "below_probability", "below_date");

    private final Scenario scenario;
    private final ForecastRun.Question question;
    private final List<LongRangeModel> models;
    private final Map<String, TrackRecord> ownRecords = new HashMap<>();

    Outlooks(Scenario scenario, ForecastRun.Question question) {
        this.scenario = scenario;
        this.question = question;
        this.models = LongRangeModel.of(scenario);
    }

    /** Backtests the waves that were over at an origin. One origin a week says nearly all that seven do. */
    void learnFromEarlierWaves(
            List<LocationPlan> plans, Timeline timeline, int origin, int threads, Listener listener) {
        int week = timeline.period().spanning(TimeStep.WEEK.days());
        List<LocationPlan> weekly =
                plans.stream().map(plan -> plan.with(spaced(plan, week))).toList();
        LongRangeResults results =
                new LongRangeBacktest(scenario, series -> series.at(origin)).run(weekly, threads, listener);
        LocalDate day = timeline.originDate(origin);
        for (LongRangeModel model : models) {
            String source = model.id() + " in the earlier waves of these data, to " + day;
            ownRecords.put(model.id(), TrackRecord.learn(source, day, results, model.id()));
        }
    }

    private static IntStream spaced(LocationPlan plan, int periods) {
        IntStream.Builder kept = IntStream.builder();
        int next = Integer.MIN_VALUE;
        for (int origin : plan.origins().toArray()) {
            if (origin >= next) {
                kept.add(origin);
                next = origin + periods;
            }
        }
        return kept.build();
    }

    /** {@code today} gives a model's attempt at the history's origin. */
    List<LocationForecast.Section> of(LocationPlan plan, History history, Function<String, Attempt> today) {
        double population = population(history);
        List<LocationForecast.Section> sections = new ArrayList<>();
        for (LongRangeModel model : models) {
            Outlook outlook = withIncidence(outlook(model, today.apply(model.id()), plan, history), population);
            // The Gompertz filters share one long-term fit.
            if (sections.stream().noneMatch(other -> other.outlook().figures().equals(outlook.figures()))) {
                sections.add(new LocationForecast.Section(model.id(), outlook, records(model, outlook, history)));
            }
        }
        if (Indicators.suit(history.quantity())) {
            sections.add(new LocationForecast.Section(
                    LocationForecast.INDICATORS, Indicators.of(history, population), Map.of()));
        }
        return sections;
    }

    private double population(History history) {
        return question.population()
                .or(() -> scenario.population().entrySet().stream()
                        .filter(entry -> entry.getKey().name().equals(history.location()))
                        .map(Map.Entry::getValue)
                        .findFirst())
                .orElse(history.population().orElse(Double.NaN));
    }

    private Outlook outlook(LongRangeModel model, Attempt today, LocationPlan plan, History history) {
        if (today instanceof Attempt.Skipped skipped) {
            return unavailable(model.id(), skipped.reason());
        }
        try {
            return model.longRange()
                    .outlook(history, FitSettings.of(scenario).request(model.id(), plan, history), question.below());
        } catch (FitException | ArithmeticException e) {
            return unavailable(model.id(), String.valueOf(e.getMessage()));
        }
    }

    private static Outlook unavailable(String id, String why) {
        return new Outlook(
                id, List.of(Figure.unavailable("outlook", "Long range", "not available: " + why)), List.of());
    }

    private static Outlook withIncidence(Outlook outlook, double population) {
        return outlook.wave()
                .map(wave -> wave.figures().get(WaveQuantity.FINAL_SIZE))
                .filter(finalSize -> !Double.isNaN(population))
                .map(finalSize -> outlook.with(Indicators.finalIncidence(finalSize, population)))
                .orElse(outlook);
    }

    private Map<String, FigureRecord> records(LongRangeModel model, Outlook outlook, History history) {
        List<TrackRecord> bestFirst = new ArrayList<>();
        Optional.ofNullable(ownRecords.get(model.id()))
                .filter(own -> own.wasKnownOn(history.origin()))
                .ifPresent(bestFirst::add);
        model.shippedRecord(history.origin()).ifPresent(bestFirst::add);
        model.shippedRecord(Series.END_OF_TIME).ifPresent(bestFirst::add);
        List<IssuedFigure> issuedFigures =
                outlook.wave().map(wave -> IssuedFigure.of(wave, history)).orElse(List.of());

        Map<String, FigureRecord> records = new HashMap<>();
        for (Figure figure : outlook.figures()) {
            if (UNTESTED.contains(figure.key())) {
                records.put(figure.key(), FigureRecord.none("not backtested"));
            }
            issuedFigures.stream()
                    .filter(issued -> WaveQuantity.behind(figure).equals(Optional.of(issued.quantity())))
                    .forEach(issued -> records.put(figure.key(), firstRecord(figure, issued, bestFirst)));
        }
        return records;
    }

    private static FigureRecord firstRecord(Figure figure, IssuedFigure issued, List<TrackRecord> records) {
        return records.stream()
                .flatMap(record -> FigureRecord.of(figure, issued, record).stream())
                .findFirst()
                .orElseGet(() -> FigureRecord.none(
                        "too few waves have been backtested " + issued.stage().description()));
    }
}
