package dev.hindcast.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a series had published by each day. Days are epoch days, so week w ends on day 7 w. */
class PublicationTest {
    private static final double NONE = Double.NaN;
    private static final Timeline WEEKS = Timeline.weeksEnding(DayOfWeek.THURSDAY);

    /** Week 10 is revised, week 11 comes a week late, and week 12 is withdrawn. */
    private static final Reports REVISED = vintages(new double[][] {
        {70, 72, 1}, {70, 79, 2}, {77, 86, 3}, {84, 86, 4}, {84, 93, NONE}, {91, 93, 5}, {91, 107, 6}
    });

    /** Each row holds a day, the day of its publication and a value. */
    private static Reports vintages(double[][] rows) {
        return new Reports(
                Stream.of(rows).mapToInt(row -> (int) row[0]).toArray(),
                Stream.of(rows).mapToInt(row -> (int) row[1]).toArray(),
                Stream.of(rows).mapToDouble(row -> row[2]).toArray(),
                new Reports.Convention(Quantity.Kind.NEW, false, true));
    }

    /** A count of 1 on each of these days, without vintages. */
    private static Reports ones(boolean absentIsZero, int... days) {
        return new Reports(
                days,
                days,
                IntStream.of(days).mapToDouble(day -> 1).toArray(),
                new Reports.Convention(Quantity.Kind.NEW, absentIsZero, false));
    }

    /** Weekly counts, with each origin two days after its week. */
    private static Series weekly(Reports reports) {
        Quantity quantity = Quantity.of("new-cases", Quantity.Kind.NEW, TimeStep.WEEK, Target.CASES);
        Sampling sampling = new Sampling(quantity, WEEKS.with(new Timeline.Rounds(2, 1, Map.of())), TimeStep.WEEK);
        return new Series("Place", sampling, Map.of(Measure.CASES, reports), NONE);
    }

    private static Series daily(Target target, Map<Measure, Reports> reports) {
        return new Series("Place", Sampling.daily(target), reports, NONE);
    }

    private static LocalDate day(int epochDay) {
        return LocalDate.ofEpochDay(epochDay);
    }

    private static List<Double> values(Optional<History> known) {
        return known.stream()
                .flatMap(history -> IntStream.range(0, history.periods())
                        .mapToObj(i -> history.isReported(i) ? history.value(i) : NONE))
                .toList();
    }

    private static List<Double> values(Outcomes outcomes) {
        return IntStream.rangeClosed(outcomes.first(), outcomes.last())
                .mapToObj(outcomes::on)
                .toList();
    }

    @Test
    void aValueStandsFromTheDayOfItsReleaseToTheDayBeforeTheNext() {
        Series series = weekly(REVISED);

        assertThat(values(series.knownOn(day(71)))).isEmpty();
        assertThat(values(series.knownOn(day(72)))).containsExactly(1.0);
        assertThat(values(series.knownOn(day(78)))).containsExactly(1.0);
        assertThat(values(series.knownOn(day(79)))).containsExactly(2.0);
        assertThat(values(series.knownOn(day(92)))).containsExactly(2.0, 3.0, 4.0);
        assertThat(values(series.knownOn(day(93)))).containsExactly(2.0, 3.0, NONE, 5.0);
        assertThat(values(series.latest())).containsExactly(2.0, 3.0, NONE, 6.0);
    }

    @Test
    void anOriginSeesTheReleasesUpToItsDeadlineAndKeepsItsOwnDate() {
        Series series = weekly(REVISED);
        Sampling hub = new Sampling(series.quantity(), WEEKS, TimeStep.WEEK)
                .with(new Timeline.Rounds(7, 0, Map.of(11, 86, 12, 85)));

        assertThat(values(series.at(9))).isEmpty();
        assertThat(values(series.at(12))).containsExactly(2.0, 3.0, 4.0);
        assertThat(values(series.with(hub).at(11))).as("week 12 is horizon 0").containsExactly(2.0, 3.0);
        assertThat(values(series.with(hub).at(12))).containsExactly(2.0);
        assertThat(series.with(hub).at(12).orElseThrow().origin()).isEqualTo(day(91));
    }

    @Test
    void withoutVintagesAValueIsKnownFromItsOwnDate() {
        Series series = weekly(ones(false, 70, 77));

        assertThat(values(series.knownOn(day(69)))).isEmpty();
        assertThat(values(series.knownOn(day(70)))).containsExactly(1.0);
    }

    @Test
    void firstPublishedValuesIgnoreRevisionsAndAreKnownFromTheOriginThatSawThem() {
        Outcomes first = weekly(REVISED).firstPublished();

        assertThat(values(first)).containsExactly(1.0, 3.0, 4.0, 5.0);
        assertThat(IntStream.rangeClosed(10, 13).map(first::knownAt)).containsExactly(10, 12, 12, 13);
        assertThat(weekly(REVISED).latest().knownAt(11)).isEqualTo(11);
    }

    @Test
    void aWeekThatWasNeverPublishedHasNoFirstValue() {
        Series series = weekly(vintages(new double[][] {{70, 72, 1}, {84, 86, 3}}));

        assertThat(values(series.firstPublished())).containsExactly(1.0, NONE, 3.0);
    }

    @Test
    void anAbsentCountIsKnownToBeZeroOnlyOnceALaterReportFollows() {
        Series series = weekly(ones(true, 70, 91, 98));

        assertThat(values(series.firstPublished())).containsExactly(1.0, 0.0, 0.0, 1.0, 1.0);
        assertThat(IntStream.rangeClosed(10, 14).map(series.firstPublished()::knownAt))
                .containsExactly(10, 13, 13, 13, 14);
        assertThat(series.absentZeros(day(90))).isZero();
        assertThat(series.absentZeros(day(91))).isEqualTo(2);
    }

    @Test
    void aValueWaitsOnlyForTheMeasuresThatItIsMadeFrom() {
        Map<Measure, Reports> reports =
                Map.of(Measure.CASES, ones(true, 10, 11, 12, 13), Measure.RECOVERED, ones(true, 10, 13));

        assertThat(IntStream.rangeClosed(10, 13)
                        .map(daily(Target.ACTIVE, reports).firstPublished()::knownAt))
                .containsExactly(10, 13, 13, 13);
        assertThat(IntStream.rangeClosed(10, 13)
                        .map(daily(Target.CASES, reports).firstPublished()::knownAt))
                .containsExactly(10, 11, 12, 13);
    }

    @Test
    void aPeriodIsConfirmedOnItsOwnDateUnlessALaterReportMustShowItToBeZero() {
        assertThat(ones(false, 70, 91).confirmedOn(11, WEEKS)).isEqualTo(77);
        assertThat(ones(true, 70, 91).confirmedOn(11, WEEKS)).isEqualTo(91);
        assertThat(ones(true, 70, 91).confirmedOn(14, WEEKS)).isEqualTo(98);
        assertThat(ones(true, 71, 91).confirmedOn(11, WEEKS)).isEqualTo(77);
    }

    @Test
    void aSettledSeriesShowsTheRevisionsOfOneDayFromTheirOwnDates() {
        Series settled = weekly(REVISED).settledOn(day(86)).orElseThrow();

        assertThat(settled.hasVintages()).isFalse();
        assertThat(values(settled.knownOn(day(77)))).containsExactly(2.0, 3.0);
        assertThat(values(settled.latest())).containsExactly(2.0, 3.0, 4.0);
        assertThat(weekly(REVISED).settledOn(day(71))).isEmpty();
    }

    /** The last week is 13, and its revision is first seen from week 15. */
    @ParameterizedTest
    @CsvSource({"1, 13", "2, 15", "9, 15"})
    void theLastReleaseMayFollowTheLastWeek(int within, int origin) {
        assertThat(weekly(REVISED).lastRelease(within)).isEqualTo(origin);
        assertThat(weekly(ones(false, 70, 77)).lastRelease(within)).isEqualTo(11);
    }

    @Test
    void onlyDailyOriginsOnWeeklyVintagesLieBetweenReleases() {
        Sampling days = new Sampling(Quantity.of(Target.CASES), Timeline.DAILY, TimeStep.WEEK);

        assertThat(IntStream.range(72, 87)
                        .filter(day -> !weekly(REVISED).with(days).isBetweenReleases(day)))
                .containsExactly(72, 79, 86);
        assertThat(Stream.of(
                        weekly(REVISED),
                        weekly(ones(false, 70, 77)).with(days),
                        daily(Target.CASES, Map.of(Measure.CASES, REVISED))))
                .noneMatch(series -> series.isBetweenReleases(73));
    }

    @Test
    void aMeasureHasStoppedOnceItIsOverAWeekBehindTheTarget() {
        Series series = daily(
                Target.CASES, Map.of(Measure.CASES, ones(false, 5, 10, 17, 18), Measure.RECOVERED, ones(false, 10)));

        assertThat(IntStream.rangeClosed(0, 18).filter(day -> series.hasStopped(Measure.RECOVERED, day(day))))
                .containsExactly(18);
        assertThat(series.hasStopped(Measure.DEATHS, day(18))).isFalse();
    }

    @Test
    void sixDaysMakeNoWeek() {
        Sampling summed = new Sampling(weekly(REVISED).quantity(), WEEKS, TimeStep.DAY);
        Series week = weekly(ones(false, 71, 72, 73, 74, 75, 76, 77)).with(summed);

        assertThat(week.isEmpty()).isFalse();
        assertThat(week.settledOn(day(76))).isEmpty();
        assertThat(weekly(ones(false, 71, 72, 73, 74, 75, 76)).with(summed).isEmpty())
                .isTrue();
    }

    @Test
    void aRevisedDayIsListedOnce() {
        assertThat(REVISED.distinctDays()).containsExactly(70, 77, 84, 91);
    }

    @Test
    void aHistoryHasThePopulationAndUnitOfItsSeries() {
        Series series = new Series("Place", Sampling.daily(Target.CASES), Map.of(Measure.CASES, ones(false, 1)), 500);

        assertThat(series.at(1).orElseThrow().population()).hasValue(500);
        assertThat(series.at(1).orElseThrow().hasUnit()).isTrue();
        assertThat(series.withoutUnit().at(1).orElseThrow().hasUnit()).isFalse();
    }

    @Test
    void theLastOutcomeIsCarriedOverGapsAndPastTheEndButNotBackward() {
        Outcomes outcomes = new Outcomes("Place", 10, new double[] {1, NONE, NONE, 4});

        assertThat(IntStream.rangeClosed(9, 14).mapToObj(outcomes::on))
                .containsExactly(NONE, 1.0, NONE, NONE, 4.0, NONE);
        assertThat(IntStream.rangeClosed(9, 14).mapToObj(outcomes::upTo))
                .containsExactly(NONE, 1.0, 1.0, 1.0, 4.0, 4.0);
    }

    @Test
    void aTotalEndsAtAHoleThatALaterReleaseMayFill() {
        Reports counts = vintages(new double[][] {{10, 10, 1}, {11, 11, 1}, {13, 13, 1}});
        Series series = daily(Target.CASES, Map.of(Measure.CASES, counts));

        assertThat(series.hasVintages()).isTrue();
        assertThat(values(series.knownOn(day(13)))).containsExactly(1.0, 2.0);
        assertThat(values(series.latest())).containsExactly(1.0, 2.0, NONE, 3.0);
    }
}
