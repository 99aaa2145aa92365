package dev.hindcast.model.gompertz;

import dev.hindcast.model.Interval;
import dev.hindcast.model.Settings;
import dev.hindcast.model.StudentQuantiles;
import dev.hindcast.model.outlook.Outlook;
import dev.hindcast.model.outlook.Outlook.Chart;
import dev.hindcast.model.outlook.Outlook.Figure;
import dev.hindcast.model.outlook.Outlook.Unit;
import dev.hindcast.model.outlook.WaveForecast;
import dev.hindcast.model.wave.Wave;
import dev.hindcast.numerics.Decimals;
import dev.hindcast.numerics.Elementary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * The final size and the wave's milestones, from all of the wave with constant weights, and the limits beyond which
 * the daily report withholds them. Errors are propagated with the covariance that the paper's eq. 8 leaves out.
 */
record LongTerm(double mostA, double mostK, double mostKError) {
    static final LongTerm AS_PUBLISHED = new LongTerm(0.2, 1e6, 1e6);
    private static final int FINAL_SIZE = 0;
    private static final int PEAK = 1;
    private static final double FURTHEST_DAYS = 3650;
    private static final String CAVEAT = "from the fit's error alone, as if the curve were right";

    LongTerm configure(Settings settings) {
        return new LongTerm(
                settings.number("max-a", mostA, 0, 1e15, "long-term figures are withheld above this a"),
                settings.number("max-k", mostK, 0, 1e15, "or above this final size K"),
                settings.number("max-k-error", mostKError, 0, 1e15, "or above this error in K"));
    }

    Outlook outlook(Wave wave, int first) {
        List<Figure> today = figures(wave, first, wave.totals(first));
        List<Chart> charts = new ArrayList<>(
                LongTermCharts.curves(wave, first, today.get(FINAL_SIZE).isGiven()));
        charts.addAll(LongTermCharts.tracks(wave, first, counts -> figures(wave, first, counts)));
        return new Outlook("Gompertz, long term", today, charts, Optional.of(forecastWave(wave, first)));
    }

    WaveForecast forecastWave(Wave wave, int first) {
        List<Figure> figures = figures(wave, first, wave.totals(first));
        return WaveForecast.ofNewCounts(wave, figures.get(PEAK), figures.get(FINAL_SIZE));
    }

    private List<Figure> figures(Wave wave, int first, double[] counts) {
        int periodDays = wave.history().quantity().timeStep().days();
        DoubleUnaryOperator date = period -> Outlook.epochDay(wave.history(), first + period);
        GompertzFit fit = new GompertzFit(counts, Filter.CONSTANT.weights(counts.length), 0);
        double t = StudentQuantiles.of(fit.degreesOfFreedom()).at(Interval.NINETY_FIVE.upper());
        double a = fit.a();
        double k = fit.finalSize();
        double kError = t * fit.standardError(-k * fit.mu0() / (a * a), k / a);
        double aError = t * fit.standardError(1, 0);
        double mu0Error = t * fit.standardError(0, 1);
        Optional<String> withheld = whyWithheld(fit, a / periodDays, kError);
        double size = wave.reported(k);
        Figure finalSize = new Figure(
                        "K",
                        wave.isOfNewCounts() ? "Final size K of this wave" : "Final size K",
                        Unit.NUMBER,
                        size,
                        size - kError,
                        size + kError,
                        CAVEAT)
                .notBelow(wave.reported(counts[counts.length - 1]));
        String peakLabel =
                wave.history().quantity().name().endsWith("cases") ? "Peak of new cases" : "Peak of new counts";
        List<Figure> figures = List.of(
                finalSize,
                milestone("peak_date", peakLabel, fit, 1, t, date).derivedFrom(finalSize),
                milestone("date_90", "90% of K reached", fit, -Elementary.log(0.9), t, date)
                        .derivedFrom(finalSize),
                new Figure(
                        "a",
                        "Slowing rate a, per day",
                        Unit.NUMBER,
                        a / periodDays,
                        Math.max(0, a - aError) / periodDays,
                        (a + aError) / periodDays,
                        CAVEAT),
                new Figure(
                        "mu0",
                        "Initial growth rate mu0, per day",
                        Unit.NUMBER,
                        fit.mu0() / periodDays,
                        (fit.mu0() - mu0Error) / periodDays,
                        (fit.mu0() + mu0Error) / periodDays,
                        CAVEAT));
        return figures.stream()
                .map(figure -> withheld.map(figure::withheld).orElse(figure))
                .toList();
    }

    private Optional<String> whyWithheld(GompertzFit fit, double aPerDay, double kError) {
        if (!(fit.mu0() > 0)) {
            return Optional.of("the total is not growing");
        }
        if (fit.a() == 0) {
            return Optional.of("growth has not slowed, so there is no final size");
        }
        if (aPerDay > mostA) {
            return Optional.of("a is above " + Decimals.text(mostA) + " (max-a)");
        }
        if (fit.finalSize() > mostK) {
            return Optional.of("K is above " + Decimals.text(mostK) + " (max-k)");
        }
        return kError <= mostKError
                ? Optional.empty()
                : Optional.of("the error in K is above " + Decimals.text(mostKError) + " (max-k-error)");
    }

    /** The day on which log(K / N) has come down to {@code remaining}. */
    private static Figure milestone(
            String key, String label, GompertzFit fit, double remaining, double t, DoubleUnaryOperator date) {
        double a = fit.a();
        double day = Elementary.log(fit.mu0() / (a * remaining)) / a;
        double error = t * fit.standardError(-(day + 1 / a) / a, 1 / (a * fit.mu0()));
        return date.applyAsDouble(Math.abs(day) + error) - date.applyAsDouble(0) < FURTHEST_DAYS
                ? new Figure(
                        key,
                        label,
                        Unit.DATE,
                        date.applyAsDouble(day),
                        date.applyAsDouble(day - error),
                        date.applyAsDouble(day + error),
                        CAVEAT)
                : Figure.unavailable(key, label, "withheld: its interval reaches beyond ten years");
    }
}
