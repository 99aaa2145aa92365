package dev.hindcast.model.scir;

import dev.hindcast.model.outlook.Outlook;
import dev.hindcast.model.outlook.Outlook.Axis;
import dev.hindcast.model.outlook.Outlook.Chart;
import dev.hindcast.model.outlook.Outlook.Figure;
import dev.hindcast.model.outlook.Outlook.Line;
import dev.hindcast.model.outlook.Outlook.Point;
import dev.hindcast.model.outlook.Outlook.Style;
import dev.hindcast.model.outlook.Outlook.Unit;
import dev.hindcast.numerics.Decimals;
import dev.hindcast.numerics.Elementary;
import dev.hindcast.numerics.Quantiles;
import dev.hindcast.series.History;
import dev.hindcast.series.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The posterior, and what it says about a peak and an end, as in the paper's Figs. 2 and 3. */
final class ScirOutlook {
    private static final int FAN_DAYS = 60;
    private static final int FURTHEST_DAYS = 3650;
    private static final int BINS = 30;
    private static final int FEWEST_DRAWS = 20;
    private static final double NORMAL_95 = 1.96;
    private static final double[] LEVELS = {0.025, 0.5, 0.975};

    private final History history;
    private final int first;
    private final Posterior posterior;
    private final List<Figure> figures = new ArrayList<>();
    private final List<Chart> charts = new ArrayList<>();

    private ScirOutlook(History history, int first, Posterior posterior) {
        this.history = history;
        this.first = first;
        this.posterior = posterior;
    }

    static Outlook of(History history, int first, Posterior posterior, Predictive predictive, double below) {
        ScirOutlook outlook = new ScirOutlook(history, first, posterior);
        outlook.addFan(predictive);
        Draws draws = posterior.draws();
        outlook.addPosterior("beta", "Infection rate beta", draws.beta());
        outlook.addPosterior("lambda", "Removal rate lambda", draws.lambda());
        if (posterior.isConfined()) {
            outlook.addPosterior("p", "Rate p of leaving confinement", draws.p());
            outlook.addPosterior("q", "Rate q of entering confinement", draws.q());
        }
        String end = "below " + Decimals.text(below);
        outlook.addEvent("peak", "a peak in active cases", posterior::peakDay);
        outlook.addEvent(
                "below",
                "active cases " + end + " within ten years",
                draw -> outlook.dayBelow(draw, Elementary.log(below)));
        String confinement = posterior.isConfined()
                ? "confinement on " + history.date(first + posterior.confinement())
                : "no confinement yet";
        return new Outlook("SCIR, with " + confinement, outlook.figures, outlook.charts);
    }

    private void addFan(Predictive predictive) {
        List<Point> fan = new ArrayList<>();
        for (int day = history.days(); day < history.days() + FAN_DAYS; day++) {
            double[] quantiles = predictive.next(Target.ACTIVE, LEVELS);
            fan.add(new Point(Outlook.epochDay(history, day), quantiles[1], quantiles[0], quantiles[2]));
        }
        charts.add(new Chart(
                "Active cases, if the susceptible never run out",
                Axis.DAYS,
                new Axis("Active cases", Unit.NUMBER, true),
                List.of(
                        Line.daily("reported", Style.OBSERVED, history, first, history.days() - 1, history::active),
                        new Line("forecast", Style.CURVE, fan))));
    }

    private void addPosterior(String key, String label, double[] draws) {
        addDistribution(key, label, Axis.of(key + ", per day", Unit.NUMBER), draws.clone(), "");
    }

    /** {@code dayOf} gives the event's day under a draw, or NaN if it does not happen. */
    private void addEvent(String key, String event, IntToDoubleFunction dayOf) {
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
        figures.add(new Figure(
                key + "_probability",
                "Probability of " + event,
                Unit.SHARE,
                share,
                Math.max(0, centre - half),
                Math.min(1, centre + half),
                "the interval is the sampler's error"));
        String label = "Date of " + event.replace(" within ten years", "");
        if (dates.length < FEWEST_DRAWS) {
            figures.add(Figure.unavailable(key + "_date", label, "not available: too few posterior draws have one"));
        } else {
            addDistribution(key + "_date", label, Axis.DAYS, dates, "given that it happens");
        }
    }

    private double dayBelow(int draw, double logCount) {
        for (int day = posterior.observations().lastDay(); day < FURTHEST_DAYS; day++) {
            if (posterior.logActive(draw, day) < logCount) {
                return day;
            }
        }
        return Double.NaN;
    }

    /** A figure, and a histogram of the central 99%. */
    private void addDistribution(String key, String label, Axis axis, double[] values, String note) {
        double[] at = Quantiles.of(values, values.length, 0.005, LEVELS[0], LEVELS[1], LEVELS[2], 0.995);
        figures.add(new Figure(key, label, axis.unit(), at[2], at[1], at[3], note));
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
        charts.add(new Chart(
                label, axis, Axis.of("Posterior probability", Unit.SHARE), List.of(new Line(key, Style.BARS, bars))));
    }
}
