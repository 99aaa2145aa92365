package dev.hindcast.model.outlook;

import dev.hindcast.model.outlook.Outlook.Figure;
import dev.hindcast.model.outlook.Outlook.Unit;
import dev.hindcast.series.History;
import dev.hindcast.series.Measure;
import java.util.List;
import java.util.stream.IntStream;

/** The situation indicators of the BIOCOM-SC daily report. They are arithmetic on the reported counts, not forecasts. */
public final class Indicators {
    private static final double PER = 100_000;
    private static final double LETHALITY = 0.01;
    private static final int DAYS_TO_DEATH = 18;
    private static final int HALF_AVERAGE = 2;
    private static final double FEWEST_CASES = 50;
    private static final double GROUP_CASES = 100;
    private static final String NO_POPULATION = "the population is unknown";

    private final History history;
    private final int last;
    private final double population;

    private Indicators(History history, double population) {
        this.history = history;
        this.last = history.days() - 1;
        this.population = population;
    }

    /** {@code population} is NaN where unknown. */
    public static Outlook of(History history, double population) {
        List<Figure> figures = history.has(Measure.CASES)
                ? new Indicators(history, population).figures()
                : List.of(Figure.unavailable("indicators", "Indicators", "not available: the data have no cases"));
        return new Outlook("Situation indicators", figures, List.of());
    }

    private List<Figure> figures() {
        double rho7 =
                IntStream.rangeClosed(last - 6, last).mapToDouble(this::rho).sum() / 7;
        double attackRate = (cases(last) - cases(last - 14)) / population * PER;
        String noRho = "too few days, or no new cases to divide by";
        String noRate = Double.isNaN(population) ? NO_POPULATION : "too few days";
        double fatality = history.has(Measure.DEATHS) && cases(last) > 0 ? deaths(last) / cases(last) : Double.NaN;
        int estimated = last - HALF_AVERAGE - DAYS_TO_DEATH - 1;
        double infected = history.has(Measure.DEATHS) && cases(estimated) >= FEWEST_CASES
                ? (smoothDeaths(estimated + DAYS_TO_DEATH) + smoothDeaths(estimated + DAYS_TO_DEATH + 1))
                        / 2
                        / LETHALITY
                : Double.NaN;
        String assumed = "on " + history.date(estimated) + ", if 1% of cases die; that assumption has no stated error";
        String noEstimate = "it needs deaths, and 50 cases three weeks before the origin";
        return List.of(
                counted("rho", "Growth of new cases over five days (rho)", rho(last), noRho),
                counted("rho7", "Its mean over a week (rho7)", rho7, noRho),
                counted("A14", "Cases in 14 days per 100,000 (A14)", attackRate, noRate),
                counted(
                        "EPG",
                        "Effective growth potential (EPG)",
                        attackRate * rho7,
                        Double.isNaN(rho7) ? noRho : noRate),
                figure(
                        "deaths_per_case",
                        "Deaths over cases",
                        Unit.SHARE,
                        fatality,
                        "as reported",
                        "it needs deaths and cases"),
                group(),
                counted("days_since_50", "Days since 50 cases", last - reached(FEWEST_CASES), "fewer than 50 cases"),
                climb(1, 10),
                climb(10, 100),
                figure("estimated_cases", "Cases estimated from deaths", Unit.NUMBER, infected, assumed, noEstimate),
                figure(
                        "undiagnosed_cases",
                        "Of them undiagnosed",
                        Unit.NUMBER,
                        Math.max(0, infected - cases(estimated)),
                        assumed,
                        noEstimate));
    }

    /** The report's rho for the day before {@code day}. */
    private double rho(int day) {
        double earlier = cases(day - 5) - cases(day - 8);
        return earlier > 0 ? (cases(day) - cases(day - 3)) / earlier : Double.NaN;
    }

    private Figure group() {
        int days = 0;
        while (cases(last - days) > GROUP_CASES) {
            days++;
        }
        String group = days >= 10 ? "group A" : days >= 7 ? "group B" : days >= 4 ? "group C" : "in no group yet";
        return figure("group", "Days running above 100 cases", Unit.NUMBER, days, group, "");
    }

    private Figure climb(int from, int to) {
        return counted(
                "days_from_" + from + "_to_" + to,
                "Days from " + from + " to " + to + " cases per 100,000",
                reached(to * population / PER) - reached(from * population / PER),
                Double.isNaN(population) ? NO_POPULATION : "the series does not span both rates");
    }

    /** The first day with this many cases; NaN if there is none, or if the series starts above it. */
    private double reached(double count) {
        return IntStream.rangeClosed(0, last)
                .filter(day -> cases(day) >= count)
                .mapToDouble(day -> day == 0 ? Double.NaN : day)
                .findFirst()
                .orElse(Double.NaN);
    }

    private double cases(int day) {
        return day < 0 ? Double.NaN : history.total(Measure.CASES, day);
    }

    private double deaths(int day) {
        return history.total(Measure.DEATHS, day);
    }

    private double smoothDeaths(int day) {
        return IntStream.rangeClosed(day - HALF_AVERAGE, day + HALF_AVERAGE)
                .mapToDouble(this::deaths)
                .average()
                .orElseThrow();
    }

    private static Figure counted(String key, String label, double value, String whyNot) {
        return figure(key, label, Unit.NUMBER, value, "as reported", whyNot);
    }

    private static Figure figure(String key, String label, Unit unit, double value, String note, String whyNot) {
        return Double.isNaN(value)
                ? Figure.unavailable(key, label, "not available: " + whyNot)
                : new Figure(key, label, unit, value, Double.NaN, Double.NaN, note);
    }
}
