package dev.hindcast.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hindcast.series.History;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Target;
import dev.hindcast.series.TimeStep;
import dev.hindcast.testing.Fixtures;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What every model owes, whatever its method. Each family's test inherits these. */
public abstract class ModelContract {
    /** Entries of a scenario's {@code models}. */
    protected abstract List<String> entries();

    @Test
    void changingTheFutureChangesNoForecast() {
        double[] real = Fixtures.example("Italy", "2020-05-15").values(0);
        for (String entry : entries()) {
            for (int origin : new int[] {25, 47, 70}) {
                double[] altered = real.clone();
                Arrays.setAll(altered, day -> day <= origin ? real[day] : real[day] * 7 + 1000);
                assertThat(describe(entry, altered, origin)).isEqualTo(describe(entry, real, origin));
                assertThat(describe(entry, Arrays.copyOf(real, origin + 1), origin))
                        .isEqualTo(describe(entry, real, origin));
                assertThat(describe(entry, altered, origin + 1)).isNotEqualTo(describe(entry, real, origin + 1));
            }
        }
    }

    private static String describe(String entry, double[] cases, int origin) {
        History history = Fixtures.series(Target.CASES, Map.of(Measure.CASES, cases))
                .knownOn(Fixtures.START.plusDays(origin))
                .orElseThrow();
        Forecast forecast = Fixtures.model(entry).forecast(history, Fixtures.request());
        return forecast.parameters()
                + IntStream.rangeClosed(1, 5)
                        .mapToObj(h -> forecast.point(h) + Arrays.toString(forecast.quantiles(h)))
                        .toList()
                        .toString();
    }

    @Test
    void quantilesOfRealSeriesAreFiniteAndOrdered() {
        for (String entry : entries()) {
            Model model = Fixtures.model(entry);
            for (String location : List.of("France", "Iran", "Spain")) {
                for (String origin : List.of("2020-03-20", "2020-04-13", "2020-04-25", "2020-05-15")) {
                    assertSound(model.forecast(Fixtures.example(location, origin), Fixtures.request()));
                }
            }
        }
    }

    @Test
    void awkwardSeriesGiveAForecastOrAReason() {
        List<IntToDoubleFunction> awkward = List.of(
                day -> 500,
                day -> 0,
                day -> 20 * Math.pow(1.3, Math.min(day, 12)),
                day -> 20 * Math.pow(1.3, Math.min(day, 20)) - 100 * Math.max(0, day - 30),
                day -> 20 * Math.pow(1.2, day) + (day >= 38 ? 1e9 : 0),
                day -> day < 30 ? 200 : 5e6,
                day -> day < 39 ? 20 * Math.pow(1.2, day) : 0);
        for (String entry : entries()) {
            Model model = Fixtures.model(entry);
            for (IntToDoubleFunction total : awkward) {
                History history = Fixtures.cases(40, total);
                model.whyIneligible(history, Fixtures.request())
                        .ifPresentOrElse(
                                reason -> assertThat(reason).isNotBlank(),
                                () -> assertSound(model.forecast(history, Fixtures.request())));
            }
        }
    }

    @Test
    void monthsAreRefusedWithAReasonOrForecastSoundly() {
        List<IntToDoubleFunction> series = List.of(
                month -> 0,
                month -> 500,
                month -> month % 12 == 7 ? 900 : 0,
                month -> 0.01 * month,
                month -> month == 38 ? 1e9 : 3);
        for (String entry : entries()) {
            Model model = Fixtures.model(entry);
            for (Quantity.Kind kind : Quantity.Kind.values()) {
                Quantity quantity = Quantity.of("cases", kind, TimeStep.MONTH, Target.CASES);
                for (IntToDoubleFunction value : series) {
                    for (int months : new int[] {3, 13, 40}) {
                        History history = History.of(
                                "Place",
                                quantity,
                                Fixtures.START,
                                IntStream.range(0, months).mapToDouble(value).toArray());
                        model.whyUnsupported(quantity)
                                .or(() -> model.whyIneligible(history, Fixtures.request()))
                                .ifPresentOrElse(
                                        reason -> assertThat(reason).isNotBlank(),
                                        () -> assertSound(model.forecast(history, Fixtures.request())));
                    }
                }
            }
        }
    }

    @Test
    void oneDayIsTooFew() {
        for (String entry : entries()) {
            assertThat(Fixtures.model(entry).whyIneligible(Fixtures.cases(1, day -> 500), Fixtures.request()))
                    .isPresent();
        }
    }

    public static void assertSound(Forecast forecast) {
        for (int horizon = 1; horizon <= 5; horizon++) {
            double[] quantiles = forecast.quantiles(horizon);
            assertThat(Arrays.stream(quantiles).allMatch(Double::isFinite)).isTrue();
            assertThat(quantiles).isSorted();
            assertThat(forecast.point(horizon)).isEqualTo(quantiles[Levels.MEDIAN]);
        }
    }
}
