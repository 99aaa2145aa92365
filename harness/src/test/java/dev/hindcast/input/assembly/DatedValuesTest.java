package dev.hindcast.input.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hindcast.series.Quantity;
import dev.hindcast.series.Reports;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each row holds a day, the day of its release and a value. */
class DatedValuesTest {
    private static final double NONE = Double.NaN;

    /** Two values of one day in one release are added up. */
    private static DatedValues sorted(Map<Integer, Integer> snapshots, double[][] rows) {
        DatedValues.Builder builder = new DatedValues.Builder(0);
        for (double[] row : rows) {
            builder.add((int) row[0], (int) row[1], row[2]);
        }
        return builder.sorted((earlier, later, row) -> earlier + later, new TreeMap<>(snapshots));
    }

    private static List<String> rows(DatedValues values) {
        return IntStream.range(0, values.size())
                .mapToObj(i -> values.days()[i] + " " + values.published()[i] + " " + values.values()[i])
                .toList();
    }

    @Test
    void rowsAreSortedAndOnlyThoseThatChangeAValueAreKept() {
        DatedValues values = sorted(
                Map.of(), new double[][] {{2, 30, 5}, {-1, 30, 5}, {2, 10, 5}, {-1, 20, 7}, {-1, 10, 5}, {2, 20, 5}});

        assertThat(rows(values)).containsExactly("-1 10 5.0", "-1 20 7.0", "-1 30 5.0", "2 10 5.0");
        assertThat(List.of(values.firstDay(), values.lastDay())).containsExactly(-1, 2);
    }

    @Test
    void anUnknownValueGivesWayToAKnownOneInTheSameRelease() {
        assertThat(rows(sorted(Map.of(), new double[][] {{1, 10, NONE}, {1, 10, 2}, {1, 10, NONE}, {1, 10, 3}})))
                .containsExactly("1 10 5.0");
    }

    @Test
    void aSnapshotWithdrawsTheValuesThatItLacksFromItsFirstDayOn() {
        DatedValues values =
                sorted(Map.of(5, 1, 20, 2), new double[][] {{1, 10, 4}, {2, 10, 5}, {3, 10, 6}, {3, 20, 7}});

        assertThat(rows(values)).containsExactly("1 10 4.0", "2 10 5.0", "2 20 NaN", "3 10 6.0", "3 20 7.0");
        assertThat(rows(values.latest())).containsExactly("1 1 4.0", "3 3 7.0");
        assertThat(IntStream.rangeClosed(0, 3).mapToObj(values.latest()::on)).containsExactly(NONE, 4.0, NONE, 7.0);
    }

    @Test
    void withoutVintagesTheLatestValuesAreTheKnownOnes() {
        int[] days = {1, 2, 3};

        assertThat(rows(new DatedValues(days, days, new double[] {4, NONE, 6}).latest()))
                .containsExactly("1 1 4.0", "3 3 6.0");
        assertThat(rows(new DatedValues(days, days, new double[] {4, 5, 6}).latest()))
                .containsExactly("1 1 4.0", "2 2 5.0", "3 3 6.0");
    }

    @Test
    void reportsKeepAWithdrawnDayOnlyWithVintagesAndNeedAValueThatStands() {
        DatedValues values = sorted(Map.of(), new double[][] {{1, 10, 4}, {2, 10, 5}, {2, 20, NONE}});
        Reports.Convention vintages = new Reports.Convention(Quantity.Kind.NEW, false, true);
        Reports.Convention latest = new Reports.Convention(Quantity.Kind.NEW, false, false);

        assertThat(values.reports(vintages).orElseThrow().distinctDays()).containsExactly(1, 2);
        assertThat(values.reports(latest).orElseThrow().distinctDays()).containsExactly(1);
        assertThat(sorted(Map.of(), new double[][] {{2, 10, 5}, {2, 20, NONE}}).reports(vintages))
                .isEmpty();
    }
}
