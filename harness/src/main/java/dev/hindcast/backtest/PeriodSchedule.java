package dev.hindcast.backtest;

import dev.hindcast.numerics.Decimals;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.series.History;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Series;
import dev.hindcast.series.Timeline;
import dev.hindcast.text.Wording;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Makes every period an origin, within the scenario's rules. Whether a period qualifies is decided from what was known
 * in it, apart from where the series ends.
 */
public final class PeriodSchedule implements Schedule {
    @Override
    public int[] origins(Series series, Scenario scenario) {
        return origins(series, scenario.origins(), scenario.horizons());
    }

    /** Returns the origins that the rules give, where an origin is complete if so many periods follow it. */
    public static int[] origins(Series series, Scenario.Origins rules, int horizons) {
        Outcomes all = series.latest();
        Timeline timeline = series.timeline();
        int from = rules.from().map(timeline::firstOriginFrom).orElse(all.first());
        int to = Math.min(
                rules.to().map(timeline::lastOriginBy).orElse(Integer.MAX_VALUE),
                all.last() - (rules.complete() ? horizons : 0));
        int[] possible = withHistory(series, from, to, rules.threshold(), rules.minDays())
                .toArray();
        int anchor = rules.from().isPresent() || possible.length == 0 ? from : possible[0];
        return Arrays.stream(possible)
                .filter(origin -> rules.isOnStep(origin, anchor))
                .toArray();
    }

    @Override
    public IntStream allBefore(int end, Series series, Scenario scenario) {
        Scenario.Origins rules = scenario.origins();
        int anchor = rules.from()
                .map(series.timeline()::firstOriginFrom)
                .orElseGet(() -> withHistory(series, Integer.MIN_VALUE, end, rules.threshold(), rules.minDays())
                        .findFirst()
                        .orElse(end));
        return withHistoryBefore(end, series, rules).filter(origin -> rules.isOnStep(origin, anchor));
    }

    /** Returns the periods before {@code end} with enough history, by the default {@code min-days} if that asks for less. */
    public static IntStream withHistoryBefore(int end, Series series, Scenario.Origins rules) {
        int minDays = Math.min(
                rules.minDays(), Scenario.Origins.usualMinDays(series.timeline().period()));
        return withHistory(series, Integer.MIN_VALUE, end - 1, rules.threshold(), minDays);
    }

    /** Returns the periods in a range at which the series was up to date, and had been above a threshold for long enough. */
    private static IntStream withHistory(Series series, int from, int to, double threshold, int minDays) {
        int longestLag = series.hasVintages() ? LocationPlan.longestLag(series.quantity()) : 0;
        int fewest = series.timeline().period().spanning(minDays);
        Outcomes all = series.latest();
        return IntStream.rangeClosed(Math.max(from, all.first()), Math.min(to, all.last()))
                .filter(origin -> {
                    History history = series.isBetweenReleases(origin)
                            ? null
                            : series.at(origin).orElse(null);
                    if (history == null || history.lag() > longestLag) {
                        return false;
                    }
                    int above = history.periods() - history.firstDayAbove(threshold);
                    return above > 0 && above + history.lag() >= fewest;
                });
    }

    @Override
    public String whyNoOrigin(Scenario scenario) {
        Scenario.Origins rules = scenario.origins();
        String toScore = Wording.count(
                scenario.horizons(), "more " + Wording.name(scenario.quantity().timeStep()));
        return "no location has an origin: that takes " + Wording.count(rules.minDays(), "day") + " (origins.min-days)"
                + (Double.isFinite(rules.threshold())
                        ? " from the first count above " + Decimals.text(rules.threshold()) + " (origins.threshold)"
                        : "")
                + (rules.complete() ? ", then " + toScore + " to score (origins.complete)" : "")
                + (rules.from().isPresent() || rules.to().isPresent() ? ", within origins.from and origins.to" : "");
    }

    @Override
    public String fingerprint() {
        return "every period";
    }
}
