package dev.hindcast.backtest;

import dev.hindcast.scenario.Scenario;
import dev.hindcast.series.Series;
import java.util.stream.IntStream;

/** Says when a study's forecasts are made. */
public interface Schedule {
    /** Returns a series' scored origins, ascending. */
    int[] origins(Series series, Scenario scenario);

    /** Returns the origins before {@code end} that a study from the series' very start would have, ascending. */
    IntStream allBefore(int end, Series series, Scenario scenario);

    /** Explains why no location has an origin. */
    String whyNoOrigin(Scenario scenario);

    /** Changes whenever the origins or their deadlines may, for the same data and scenario. */
    String fingerprint();
}
