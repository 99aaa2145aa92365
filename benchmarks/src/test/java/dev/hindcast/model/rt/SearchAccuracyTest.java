package dev.hindcast.model.rt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hindcast.bench.Windows;
import java.time.LocalDate;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the exhaustive search to SciPy, and the model's search to the exhaustive one. */
class SearchAccuracyTest {
    private static final String REFERENCE = "../harness/src/test/resources/reference/";

    @ParameterizedTest
    @CsvFileSource(
            files = {REFERENCE + "rt-example-fits.csv", REFERENCE + "rt-narrow-minima.csv"},
            numLinesToSkip = 1)
    void theExhaustiveSearchReachesSciPysMinimum(String location, LocalDate onset, LocalDate origin, double rmse) {
        assertThat(errors(location, origin).exhaustive() / rmse).isBetween(0.99, 1 + 1e-5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Belgium", "France", "Germany", "Iran", "Italy", "Spain"})
    void theModelComesWithinOnePercentOnRandomDays(String location) {
        new Random(location.hashCode())
                .ints(10, 0, 50)
                .mapToObj(LocalDate.of(2020, 3, 20)::plusDays)
                .forEach(origin -> assertThat(errors(location, origin).ratio())
                        .as("%s on %s", location, origin)
                        .isBetween(1 - 1e-5, 1.01));
    }

    private static SearchAccuracy.Errors errors(String location, LocalDate origin) {
        return SearchAccuracy.Errors.of(new Rt(), Windows.of(Windows.EXAMPLE, location, origin));
    }
}
