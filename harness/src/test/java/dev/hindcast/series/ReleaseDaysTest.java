package dev.hindcast.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Week w ends on epoch day 7 w, a Thursday. */
class ReleaseDaysTest {
    private static final Timeline WEEKS = Timeline.weeksEnding(DayOfWeek.THURSDAY);

    /** Returns the days of the origins of the weeks 10 to 14. */
    private static IntStream origins(int[]... releases) {
        return IntStream.rangeClosed(10, 14).map(WEEKS.with(ReleaseDays.rounds(WEEKS, List.of(releases)))::originDay);
    }

    @Test
    void withoutReleasesAnOriginIsTheLastDayOfItsWeek() {
        assertThat(origins(new int[0])).containsExactly(70, 77, 84, 91, 98);
    }

    @Test
    void anOriginIsTheFirstReleaseOfItsWeekAndAWeekWithoutOneKeepsTheDelay() {
        assertThat(origins(new int[] {95, 79, 82, 71})).containsExactly(71, 79, 86, 95, 102);
    }

    /** In week 10 nobody could know that a second location would follow. In week 12 it fails, so week 13 does not wait. */
    @Test
    void anOriginWaitsForAsManyLocationsAsReportedTheWeekBefore() {
        assertThat(origins(new int[] {74, 81, 95, 102}, new int[] {71, 78, 85, 92, 99}))
                .containsExactly(71, 81, 85, 92, 102);
    }

    /** Reports are given as their days and the days of their publication. */
    private static int[] news(boolean weekly, boolean vintages, int[] days, int[] published) {
        return new Reports(
                        days,
                        published,
                        new double[days.length],
                        new Reports.Convention(Quantity.Kind.NEW, false, vintages))
                .daysWithALaterPeriod(WEEKS, weekly);
    }

    @Test
    void aRevisionOrAnEarlierWeekThatComesLateIsNoNews() {
        int[] days = {56, 63, 63, 70, 77, 84, 84};

        assertThat(news(true, true, days, new int[] {58, 65, 67, 88, 86, 86, 93}))
                .containsExactlyInAnyOrder(58, 65, 86);
        assertThat(news(true, false, new int[] {63, 70}, new int[] {63, 70})).isEmpty();
    }

    @Test
    void dailyReportsBringAWeekWithItsLastDay() {
        assertThat(news(false, true, new int[] {69, 70, 71, 77}, new int[] {70, 72, 73, 80}))
                .containsExactlyInAnyOrder(72, 80);
    }

    @Test
    void aWeekIsNoNewsBeforeItHasEnded() {
        assertThat(news(true, true, new int[] {66}, new int[] {68})).containsExactly(70);
    }
}
