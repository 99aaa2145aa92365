package dev.hindcast.model.scir;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.outlook.Outlook;
import dev.hindcast.model.outlook.Outlook.Axis;
import dev.hindcast.model.outlook.Outlook.Chart;
import dev.hindcast.model.outlook.Outlook.Figure;
import dev.hindcast.model.outlook.Outlook.Line;
import dev.hindcast.model.outlook.Outlook.Point;
import dev.hindcast.model.outlook.Outlook.Style;
import dev.hindcast.model.outlook.Outlook.Unit;
import dev.hindcast.model.outlook.WaveForecast;
import dev.hindcast.numerics.Decimals;
import dev.hindcast.numerics.Elementary;
import dev.hindcast.numerics.Quantiles;
import dev.hindcast.series.History;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The posterior, and what it says about a peak and an end, as in the paper's Figs. 2 and 3. */
final class ScirOutlook {
    private static final int FURTHEST_DAYS = 3650;
    private static final int BINS = 30;
    private static final int FEWEST_DRAWS = 20;
    private static final double NORMAL_95 = 1.96;
    private static final double[] LEVELS = {0.025, 0.5, 0.975};

    private final History history;
    private final int first;
    private final Posterior posterior;
    private final List<Chart> histograms = new ArrayList<>();

    private ScirOutlook(History history, int first, Posterior posterior) {
        this.history = history;
        this.first = first;
        this.posterior = posterior;
    }

    static Outlook of(History history, int first, Posterior posterior, Predictive predictive, double below) {
        return new ScirOutlook(history, first, posterior).outlook(predictive, below);
    }

    static WaveForecast forecastWave(History history, int first, Posterior posterior) {
        return new ScirOutlook(history, first, posterior).peak().asWave(history.date(first));
    }

    /** Whether something will happen, and when if it does. */
    private record Event(Figure probability, Figure date) {
        WaveForecast asWave(LocalDate start) {
            return WaveForecast.ofActiveCases(start, date, probability);
        }
    }

    private Outlook outlook(Predictive predictive, double below) {
        Event peak = peak();
        Event end = event(
                "below",
                "active cases below " + Decimals.text(below) + " within ten years",
                draw -> dayBelow(draw, Elementary.log(below)));
        List<Figure> figures = new ArrayList<>(List.of(peak.probability(), peak.date(), end.probability(), end.date()));
        Draws draws = posterior.draws();
        ScirCharts course = new ScirCharts(history, first, posterior);
        figures.add(distribution(
                "R0", "Reproduction number R0", Axis.of("R0", Unit.NUMBER), course.reproductionNumbers(0), ""));
        figures.add(rate("beta", "Infection rate beta", draws.beta()));
        figures.add(rate("lambda", "Removal rate lambda", draws.lambda()));
        if (posterior.isConfined()) {
            figures.add(rate("p", "Rate p of leaving confinement", draws.p()));
            figures.add(rate("q", "Rate q of entering confinement", draws.q()));
            figures.add(distribution(
                    "R0_confined",
                    "R0 under lasting confinement",
                    Axis.of("R0 p / (p + q)", Unit.NUMBER),
                    course.reproductionNumbers(Double.POSITIVE_INFINITY),
                    "there is a peak only below 1"));
        }
        for (Forecast.Parameter parameter : predictive.noise().summary()) {
            String label =
                    (parameter.name().equals("sigma_I") ? "Noise in log active cases, " : "Noise in log removals, ")
                            + parameter.name();
            figures.add(new Figure(
                    parameter.name(), label, Unit.NUMBER, parameter.value(), parameter.lower(), parameter.upper(), ""));
        }
        List<Chart> charts = new ArrayList<>(course.all(predictive));
        charts.addAll(histograms);
        String confinement = posterior.isConfined()
                ? "confinement on " + history.date(first + posterior.confinement())
                : "no confinement yet";
        return new Outlook("SCIR, with " + confinement, figures, charts, Optional.of(peak.asWave(history.date(first))));
    }

    private Figure rate(String key, String label, double[] draws) {
        return distribution(key, label, Axis.of(key + ", per day", Unit.NUMBER), draws.clone(), "");
    }

    private Event peak() {
        return event("peak", "a peak in active cases", posterior::peakDay);
    }

    /** {@code dayOf} gives the event's day under a draw, or NaN if it does not happen. */
    private Event event(String key, String event, IntToDoubleFunction dayOf) {
        int count = posterior.draws().count();
        double[] dates = IntStream.range(0, count)
                .mapToDouble(dayOf)
                .filter(day -> !Double.isNaN(day))
                .map(day -> Outlook.epochDay(history, first + Math.min(day, FURTHEST_DAYS)))
                .toArray();
        // Wilson's interval, for the sampler's own error.
        double share = (double) dates.length / count;
        double prior = NORMAL_95 * NORMAL_95 / posterior.convergence().effectiveSize();
        double centre = (share + prior / 2) / (1 + prior);
        double half = Math.sqrt(prior * share * (1 - share) + prior * prior / 4) / (1 + prior);
        String label = "Date of " + event.replace(" within ten years", "");
        return new Event(
                new Figure(
                        key + "_probability",
                        "Probability of " + event,
                        Unit.SHARE,
                        share,
                        Math.max(0, centre - half),
                        Math.min(1, centre + half),
                        "the interval is the sampler's error"),
                dates.length < FEWEST_DRAWS
                        ? Figure.unavailable(key + "_date", label, "not available: too few posterior draws have one")
                        : distribution(key + "_date", label, Axis.DAYS, dates, "given that it happens"));
    }

    private double dayBelow(int draw, double logCount) {
        for (int day = posterior.observations().lastDay(); day < FURTHEST_DAYS; day++) {
            if (posterior.logActive(draw, day) < logCount) {
                return day;
            }
        }
        return Double.NaN;
    }

    /** Also adds a histogram of the central 99%. */
    private Figure distribution(String key, String label, Axis axis, double[] values, String note) {
        double[] at = Quantiles.of(values, values.length, 0.005, LEVELS[0], LEVELS[1], LEVELS[2], 0.995);
        boolean dates = axis.unit() == Unit.DATE;
        double low = dates ? Math.floor(at[0]) - 0.5 : at[0];
        double width = dates ? Math.ceil((at[4] + 1 - low) / BINS) : (at[4] - low) / BINS;
        double[] shares = new double[BINS];
        for (double value : values) {
            if (value >= low && value < low + BINS * width) {
                shares[Math.min(BINS - 1, (int) ((value - low) / width))] += 1.0 / values.length;
            }
        }
        List<Point> bars = IntStream.range(0, BINS)
                .mapToObj(bin -> Point.of(low + (bin + 0.5) * width, shares[bin]))
                .toList();
        histograms.add(new Chart(
                label, axis, Axis.of("Posterior probability", Unit.SHARE), List.of(new Line(key, Style.BARS, bars))));
        return new Figure(key, label, axis.unit(), at[2], at[1], at[3], note);
    }
}
