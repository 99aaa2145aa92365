package dev.hindcast.model.outlook;

import dev.hindcast.model.outlook.Outlook.Figure;
import dev.hindcast.model.outlook.Outlook.Unit;
import dev.hindcast.series.History;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.TimeStep;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The situation indicators of the BIOCOM-SC daily report. They are arithmetic on the reported counts, not forecasts. */
public final class Indicators {
    private static final double GROUP_CASES = 100;
    private static final String NO_POPULATION = "the population is unknown";

    private final History history;
    private final int last;
    private final double population;
    private final CaseCounts reported;
    private final CaseCounts estimated;

    private Indicators(History history, double population) {
        this.history = history;
        this.last = history.periods() - 1;
        this.population = population;
        reported = CaseCounts.reported(history, population);
        estimated = reported.estimatedFromDeaths();
    }

    /** Whether a series has the daily running totals that the indicators are made of. */
    public static boolean suit(Quantity quantity) {
        return quantity.isDailyTarget()
                || (quantity.timeStep() == TimeStep.DAY && quantity.kind() == Quantity.Kind.NEW);
    }

    /** {@code population} is NaN where unknown. */
    public static Outlook of(History history, double population) {
        String title = "Situation indicators";
        if (!history.has(Measure.CASES)) {
            return new Outlook(
                    title,
                    List.of(Figure.unavailable("indicators", "Indicators", "not available: the data have no cases")),
                    List.of());
        }
        Indicators indicators = new Indicators(history, population);
        return new Outlook(
                title,
                Stream.concat(indicators.fromCases().stream(), indicators.fromDeaths().stream())
                        .toList(),
                new IndicatorCharts(indicators.reported, indicators.estimated).all());
    }

    /** A final size per 100,000 people. */
    public static Figure finalIncidence(Figure finalSize, double population) {
        double scale = CaseCounts.PER / population;
        Figure incidence = new Figure(
                "final_incidence",
                "Final size per 100,000",
                Unit.NUMBER,
                finalSize.value() * scale,
                finalSize.lower() * scale,
                finalSize.upper() * scale,
                finalSize.note());
        return finalSize.value() > population
                ? incidence.withheld("the final size is above the population")
                : incidence;
    }

    private List<Figure> fromCases() {
        double rho7 = reported.rho7(last);
        String noRho = "too few days, or no new cases to divide by";
        String noRate = Double.isNaN(population) ? NO_POPULATION : "too few days";
        double fatality = history.has(Measure.DEATHS) && reported.total(last) > 0
                ? history.total(Measure.DEATHS, last) / reported.total(last)
                : Double.NaN;
        return List.of(
                counted("rho", "Growth of new cases over five days (rho)", reported.rho(last), noRho),
                counted("rho7", "Its mean over a week (rho7)", rho7, noRho),
                counted("attack_rate", "Cases per 100,000 (attack rate)", reported.attackRate(last), noRate),
                counted("active_cases", "Cases in the last 14 days", reported.active(last), "too few days"),
                counted("A14", "Cases in 14 days per 100,000 (A14)", reported.a14(last), noRate),
                counted(
                        "EPG",
                        "Effective growth potential (EPG)",
                        reported.a14(last) * rho7,
                        Double.isNaN(rho7) ? noRho : noRate),
                figure(
                        "deaths_per_case",
                        "Deaths over cases",
                        Unit.SHARE,
                        fatality,
                        "as reported",
                        "it needs deaths and cases"),
                group(),
                counted(
                        "days_since_50",
                        "Days since 50 cases",
                        last - reached(CaseCounts.FEWEST_CASES),
                        "fewer than 50 cases"),
                climb(1, 10),
                climb(10, 100));
    }

    private List<Figure> fromDeaths() {
        int day = estimated.last();
        String noTotal = "it needs deaths, and 50 cases three weeks before the origin";
        String noActive = "it needs deaths, and 50 cases five weeks before the origin";
        String noRate = Double.isNaN(population) ? NO_POPULATION : noActive;
        double undiagnosed = Math.max(0, estimated.total(day) - reported.total(day));
        return List.of(
                assumed("estimated_cases", "Cases estimated from deaths", estimated.total(day), noTotal),
                assumed("undiagnosed_cases", "Of them undiagnosed", undiagnosed, noTotal),
                assumed("estimated_active_cases", "Estimated cases in 14 days", estimated.active(day), noActive),
                assumed("estimated_A14", "A14 estimated from deaths", estimated.a14(day), noRate),
                assumed(
                        "estimated_EPG",
                        "EPG estimated from deaths",
                        estimated.a14(day) * reported.rho7(day),
                        Double.isNaN(estimated.a14(day)) ? noRate : "no new cases to divide by"));
    }

    private Figure group() {
        int days = 0;
        while (reported.total(last - days) > GROUP_CASES) {
            days++;
        }
        String group = days >= 10 ? "group A" : days >= 7 ? "group B" : days >= 4 ? "group C" : "in no group yet";
        return figure("group", "Days running above 100 cases", Unit.NUMBER, days, group, "");
    }

    private Figure climb(int from, int to) {
        return counted(
                "days_from_" + from + "_to_" + to,
                "Days from " + from + " to " + to + " cases per 100,000",
                reached(to * population / CaseCounts.PER) - reached(from * population / CaseCounts.PER),
                Double.isNaN(population) ? NO_POPULATION : "the series does not span both rates");
    }

    /** The first day with this many cases; NaN if there is none, or if the series starts above it. */
    private double reached(double count) {
        return IntStream.rangeClosed(0, last)
                .filter(day -> reported.total(day) >= count)
                .mapToDouble(day -> day == 0 ? Double.NaN : day)
                .findFirst()
                .orElse(Double.NaN);
    }

    private Figure assumed(String key, String label, double value, String whyNot) {
        String note =
                "on " + history.date(estimated.last()) + ", if 1% of cases die; that assumption has no stated error";
        return figure(key, label, Unit.NUMBER, value, note, whyNot);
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
