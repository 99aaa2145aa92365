package dev.hindcast.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hindcast.testing.Fixtures;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeriesTest {
    private static final double GAP = Double.NaN;

    @Test
    void aGapRepeatsTheLastValueAndIsNoOutcome() {
        Series series = Fixtures.series(Target.CASES, Map.of(Measure.CASES, new double[] {1, 2, GAP, GAP, 10}));
        History history = series.knownOn(Fixtures.START.plusDays(4)).orElseThrow();
        assertThat(history.values(0)).containsExactly(1, 2, 2, 2, 10);
        assertThat(history.isReported(3)).isFalse();
        assertThat(series.latest().on((int) Fixtures.START.toEpochDay() + 2)).isNaN();
        assertThat(series.knownOn(Fixtures.START.plusDays(3)).orElseThrow().lag())
                .isEqualTo(2);
    }

    @Test
    void aHistoryRefusesEveryDayAfterItsOrigin() {
        History history = Fixtures.example("Italy", "2020-03-01");
        for (IntConsumer peek : List.<IntConsumer>of(
                history::value, history::active, history::isReported, day -> history.total(Measure.DEATHS, day))) {
            assertThatThrownBy(() -> peek.accept(history.days())).isInstanceOf(IndexOutOfBoundsException.class);
        }
        assertThat(history.firstDayAbove(50_000)).isEqualTo(history.days());
    }

    @Test
    void activeCasesWithAndWithoutRecoveries() {
        double[] cases = IntStream.range(0, 20).mapToDouble(t -> 10 * t).toArray();
        double[] ones = IntStream.range(0, 20).mapToDouble(t -> t).toArray();
        LocalDate last = Fixtures.START.plusDays(19);
        Series full = Fixtures.series(
                Target.ACTIVE, Map.of(Measure.CASES, cases, Measure.DEATHS, ones, Measure.RECOVERED, ones));
        assertThat(full.knownOn(last).orElseThrow().last()).isEqualTo(152);
        assertThat(Fixtures.series(Target.ACTIVE, Map.of(Measure.CASES, cases, Measure.DEATHS, ones))
                        .knownOn(last)
                        .orElseThrow()
                        .last())
                .isEqualTo(140);
    }

    @Test
    void recoveriesThatStartLaterDoNotShowBefore() {
        double[] cases = IntStream.range(0, 30).mapToDouble(t -> 10 * t).toArray();
        double[] late =
                IntStream.range(0, 30).mapToDouble(t -> t < 25 ? GAP : 7).toArray();
        Series series = Fixtures.series(Target.ACTIVE, Map.of(Measure.CASES, cases, Measure.RECOVERED, late));
        History before = series.knownOn(Fixtures.START.plusDays(24)).orElseThrow();
        assertThat(before.has(Measure.RECOVERED)).isFalse();
        assertThat(before.last()).isEqualTo(140);
        assertThat(series.knownOn(Fixtures.START.plusDays(25)).orElseThrow().last())
                .isEqualTo(243);
    }

    @Test
    void activeCasesEndWhereRecoveriesDo() {
        Series series = Fixtures.series(
                Target.ACTIVE,
                Map.of(Measure.CASES, new double[] {5, 6, 7, 8}, Measure.RECOVERED, new double[] {1, 1, GAP, GAP}));
        assertThat(series.latest().last()).isEqualTo(Fixtures.START.toEpochDay() + 1);
    }

    @Test
    void aCovariateForTryingAModelOutEndsAtTheOrigin() {
        LocalDate first = LocalDate.of(2020, 3, 1);
        History history = History.ofCases("A", first, 1, 2, 3)
                .withCovariate("long", first.minusDays(1), -5, 6, 7, 8, 9)
                .withCovariate("late", first, 4)
                .withCovariate("coming", first.plusDays(3), 4);
        assertThat(history.covariateNames()).containsExactly("long", "late", "coming");
        assertThat(history.covariate("long").orElseThrow().values(0)).containsExactly(-5, 6, 7, 8);
        assertThat(history.covariate("late").orElseThrow().lag()).isEqualTo(2);
        assertThat(history.covariate("coming")).isEmpty();
    }
}
