package dev.hindcast.combine.convert;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hindcast.model.Forecast;
import dev.hindcast.result.Attempt;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Quantity;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The last value is 50, the forecast is uniform on 0 to 100, and changes of 10 and 30 are the limits. */
class ChangeTest {
    private static Change rule(boolean risesFirst) {
        return new Change(
                0, new TreeMap<>(Map.of(1, List.of(5.0, 15.0))), 0, new TreeMap<>(Map.of("place", 2.0)), risesFirst);
    }

    private static double[] probabilities(Quantity.Kind kind, Attempt.Issued forecast, boolean risesFirst) {
        var location = Members.of(Members.series("place", kind, 40, 50), Stream.of(forecast));
        return Members.last(Members.learn(rule(risesFirst), 1, List.of(location)), location)
                .probabilities()
                .get(1);
    }

    private static final Attempt.Issued UNIFORM = Members.forecast(1, 1, (horizon, level) -> 100 * level);

    @Test
    void aLevelIsCutAtTheLimits() {
        assertThat(probabilities(Quantity.Kind.LEVEL, UNIFORM, false)).containsExactly(0.2, 0.2, 0.2, 0.2, 0.2);
    }

    @Test
    void aCountIsCutHalfwayToTheNextWholeNumber() {
        assertThat(probabilities(Quantity.Kind.NEW, UNIFORM, false)).containsExactly(0.205, 0.2, 0.19, 0.2, 0.205);
    }

    @Test
    void theBaseIsRevisedAsTheModelExpects() {
        Forecast revising = Forecast.builder(1)
                .horizon(1, 50, UNIFORM.forecast().quantiles(1))
                .parameter("revision", 1.2)
                .build();
        assertThat(probabilities(Quantity.Kind.LEVEL, UNIFORM.with(revising), false))
                .containsExactly(0.3, 0.2, 0.2, 0.2, 0.1);
        assertThat(probabilities(Quantity.Kind.LEVEL, UNIFORM.with(revising), true))
                .containsExactly(0.1, 0.2, 0.2, 0.2, 0.3);
    }

    @ParameterizedTest
    @CsvSource({"20, 1", "21, 2", "40, 2", "41, 3", "50, 3", "59, 3", "60, 4", "79, 4", "80, 5", "NaN, NaN"})
    void aChangeOfExactlyALimitHasPassedIt(double value, double category) {
        Outcomes series = new Outcomes("place", 0, new double[] {50, value});
        Outcomes.Question asked = new Outcomes.Question(0, 1);
        assertThat(List.of(
                        rule(false).outcome(series, asked).value(),
                        6 - rule(true).outcome(series, asked).value()))
                .containsOnly(category);
    }
}
