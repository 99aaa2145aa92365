package dev.hindcast.model.scir;

import dev.hindcast.model.outlook.Outlook;
import dev.hindcast.model.outlook.Outlook.Axis;
import dev.hindcast.model.outlook.Outlook.Chart;
import dev.hindcast.model.outlook.Outlook.Line;
import dev.hindcast.model.outlook.Outlook.Point;
import dev.hindcast.model.outlook.Outlook.Style;
import dev.hindcast.model.outlook.Outlook.Unit;
import dev.hindcast.numerics.Elementary;
import dev.hindcast.numerics.Quantiles;
import dev.hindcast.series.History;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The course that a posterior gives to active cases, removals and the reproduction number. */
record ScirCharts(History history, int first, Posterior posterior) {
    private static final int FAN_DAYS = 60;
    /** Later, R0* changes slowly, and fewer days will do. */
    private static final int R0_DAILY_FOR = 20;

    private static final double[] LEVELS = {0.025, 0.5, 0.975};

    List<Chart> all(Predictive predictive) {
        List<Point> active = new ArrayList<>();
        List<Point> removals = new ArrayList<>();
        for (int day = history.periods(); day < history.periods() + FAN_DAYS; day++) {
            active.add(point(day, predictive.next(Target.ACTIVE, LEVELS)));
            removals.add(point(day, predictive.removals(LEVELS)));
        }
        List<Chart> charts = new ArrayList<>();
        charts.add(new Chart(
                "Active cases, if the susceptible never run out",
                Axis.DAYS,
                new Axis("Active cases", Unit.NUMBER, true),
                List.of(
                        Line.daily("reported", Style.OBSERVED, history, first, history.periods() - 1, history::active),
                        new Line("forecast", Style.CURVE, active))));
        if (posterior.isConfined()) {
            charts.add(reproductionNumber());
        }
        if (!Double.isNaN(removals.get(0).y())) {
            charts.add(new Chart(
                    "Removals: deaths and recoveries each day",
                    Axis.DAYS,
                    new Axis("Removals", Unit.NUMBER, true),
                    List.of(
                            Line.daily(
                                    "reported",
                                    Style.OBSERVED,
                                    history,
                                    first + 1,
                                    history.periods() - 1,
                                    day -> removed(day) - removed(day - 1)),
                            new Line("forecast", Style.CURVE, removals))));
        }
        return charts;
    }

    private double removed(int day) {
        return history.total(Measure.CASES, day) - history.active(day);
    }

    private Chart reproductionNumber() {
        int confinement = first + posterior.confinement();
        int span = history.periods() - 1 + FAN_DAYS - confinement;
        List<Point> course = new ArrayList<>();
        for (int days = 0; days <= span; days += 1 + days / R0_DAILY_FOR) {
            double[] draws = reproductionNumbers(days);
            course.add(point(confinement + days, Quantiles.of(draws, draws.length, LEVELS)));
        }
        return new Chart(
                "R0 under confinement, averaged since it began",
                Axis.DAYS,
                new Axis("R0*", Unit.NUMBER, true),
                List.of(new Line("R0*", Style.CURVE, course)));
    }

    /** Each draw's R0* of eq. 2, so many days into confinement: R0 itself at 0, and R0 p / (p + q) at infinity. */
    double[] reproductionNumbers(double days) {
        Draws draws = posterior.draws();
        double[] numbers = new double[draws.count()];
        Arrays.setAll(numbers, draw -> {
            double r0 = draws.beta()[draw] / draws.lambda()[draw];
            double k = draws.p()[draw] + draws.q()[draw];
            double unconfined = Double.isInfinite(days) ? 0 : (1 - Elementary.exp(-k * days)) / (k * days);
            return days == 0 ? r0 : r0 * (draws.p()[draw] + draws.q()[draw] * unconfined) / k;
        });
        return numbers;
    }

    private Point point(int day, double[] quantiles) {
        return new Point(Outlook.epochDay(history, day), quantiles[1], quantiles[0], quantiles[2]);
    }
}
