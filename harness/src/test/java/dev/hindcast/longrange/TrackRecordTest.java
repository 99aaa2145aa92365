package dev.hindcast.longrange;

import static dev.hindcast.testing.Fixtures.START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hindcast.model.outlook.WaveQuantity;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TrackRecordTest {
    private static final LocalDate LEARNT = START.plusDays(100);
    private static final LocalDate LATER = START.plusDays(200);

    /** In a wave 14 days old that is at its highest, with a tenth of its count in the last week. */
    private static IssuedFigure issued(WaveQuantity quantity, LocalDate origin, double value, double soFar) {
        WaveSoFar wave = new WaveSoFar(WaveStage.RISING, origin, 14, soFar / 10);
        return new IssuedFigure(quantity, origin, wave, value, new Bounds(value - 1, value + 1), "", soFar);
    }

    private static IssuedFigure peak(LocalDate origin, int daysAhead) {
        return issued(WaveQuantity.PEAK_DATE, origin, (double) origin.toEpochDay() + daysAhead, 0);
    }

    /** The same estimate in each of some waves, with these outcomes. */
    private static List<ScoredFigure> inWaves(
            IssuedFigure issued, int waves, boolean settled, IntToDoubleFunction outcome) {
        return IntStream.range(0, waves)
                .mapToObj(i -> new ScoredFigure(
                        "m",
                        new ObservedWave(
                                "Place " + i,
                                1,
                                START,
                                START,
                                LEARNT,
                                settled,
                                true,
                                1,
                                1,
                                Optional.empty(),
                                START,
                                false),
                        0,
                        issued,
                        settled,
                        outcome.applyAsDouble(i),
                        0,
                        Optional.empty()))
                .toList();
    }

    private static TrackRecord learn(List<ScoredFigure> scored, List<ScoredFigure> unsettled) {
        List<ScoredFigure> all =
                Stream.concat(scored.stream(), unsettled.stream()).toList();
        return TrackRecord.learn("", LEARNT, new LongRangeResults(List.of(), all, Map.of("m", 0)), "m");
    }

    private static TrackRecord learn(IssuedFigure issued, int waves, IntToDoubleFunction outcome) {
        return learn(inWaves(issued, waves, true, outcome), List.of());
    }

    /** Peaks put 2 days ahead came from 10 days early to 30 late: 97.5% within 29 days, in units of 14 + 2. */
    private static List<ScoredFigure> latePeaks() {
        return inWaves(peak(START, 2), 41, true, i -> START.toEpochDay() + 2 - 10 + i);
    }

    private static TrackRecord ofPeaks() {
        return learn(latePeaks(), List.of());
    }

    @Test
    void aPeakInAWaveTwiceAsLongMayComeTwiceAsLate() {
        double origin = LATER.toEpochDay();
        assertThat(ofPeaks().widen(peak(LATER, 18))).contains(new Bounds(origin - 7, origin + 18 + 58));
        TrackRecord.Entry entry = ofPeaks().entries().get(0);
        assertThat(entry.coverage()).isCloseTo(3.0 / 41, within(1e-12));
        assertThat(entry.error()).isEqualTo(10);
    }

    @Test
    void aPeakThatTheCountsHaveOvertakenIsExpectedFromTheirHighestOn() {
        double origin = LATER.toEpochDay();
        assertThat(ofPeaks().widen(peak(LATER, -100)))
                .contains(new Bounds(origin - 101, origin + Math.ceil(29.0 / 16 * 14)));
    }

    @Test
    void unfinishedWavesRaiseTheUpperEndAndNeverLowerIt() {
        double value = LATER.toEpochDay() + 2;
        TrackRecord outrun = learn(latePeaks(), inWaves(peak(START, 2), 10, false, i -> START.toEpochDay() + 2 + 80));
        assertThat(outrun.widen(peak(LATER, 2)).orElseThrow().upper()).isEqualTo(value + 80);
        assertThat(outrun.entries().get(0).n()).isEqualTo(41);
        assertThat(outrun.entries().get(0).coverageAtMost()).isCloseTo(3.0 / 51, within(1e-12));
        TrackRecord young = learn(latePeaks(), inWaves(peak(START, 2), 500, false, i -> START.toEpochDay()));
        assertThat(young.widen(peak(LATER, 2)).orElseThrow().upper()).isEqualTo(value + 29);
        assertThat(young.entries().get(0).coverageAtMost()).isCloseTo(503.0 / 541, within(1e-12));
    }

    /** 100 more were forecast and 500 came, at 100 a week: three times as many, with a week added to each. */
    @Test
    void aFinalSizeIsWidenedByTheRatioOfTheCountsToCome() {
        TrackRecord record = learn(issued(WaveQuantity.FINAL_SIZE, START, 1100, 1000), 10, i -> 1500);
        Bounds widened = record.widen(issued(WaveQuantity.FINAL_SIZE, LATER, 60_000, 50_000))
                .orElseThrow();
        assertThat(widened.lower()).isEqualTo(50_000);
        assertThat(widened.upper()).isCloseTo(50_000 + 3 * (10_000 + 5000) - 5000, within(1e-6));
    }

    @Test
    void nothingIsWidenedBeforeTheRecordWasKnownOrFromFewWaves() {
        assertThat(ofPeaks().widen(peak(LEARNT, 6))).isPresent();
        assertThat(ofPeaks().widen(peak(LEARNT.minusDays(1), 6))).isEmpty();
        assertThat(learn(peak(START, 6), 9, i -> 0).entries()).isEmpty();
    }

    @Test
    void theShippedRecordIsTheLatestKnownOnTheDay() {
        assertThat(ShippedRecords.knownOn("gompertz", LocalDate.parse("2020-05-14")))
                .isEmpty();
        assertThat(ShippedRecords.knownOn("gompertz", LocalDate.parse("2020-06-12"))
                        .orElseThrow()
                        .knownOn())
                .isEqualTo("2020-05-15");
    }
}
