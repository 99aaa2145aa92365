package dev.hindcast.backtest;

import dev.hindcast.series.Outcomes;
import java.util.stream.Stream;

/** Says what a location's forecasts are judged by, where that is not the series itself. */
public interface Settlement {
    Settlement BY_THE_SERIES = (series, questions) -> series;

    Outcomes settle(Outcomes series, Stream<Outcomes.Question> questions);
}
