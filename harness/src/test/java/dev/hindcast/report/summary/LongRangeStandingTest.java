package dev.hindcast.report.summary;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hindcast.longrange.Accuracy;
import dev.hindcast.longrange.LongRangeResults.Row;
import dev.hindcast.longrange.PeakLead;
import dev.hindcast.model.outlook.WaveQuantity;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LongRangeStandingTest {
    /** Two-sided, 9 of 10 have p = 22/1024, 8 of 10 have 112/1024, and 5 of 5 have 2/32. The baseline errs by 10. */
    @ParameterizedTest
    @CsvSource({
        "9, 1, 5, better than",
        "1, 9, 15, worse than",
        "8, 2, 5, neither",
        "5, 0, 5, neither",
        "0, 0, 10, neither",
        "9, 1, 15, neither"
    })
    void aModelIsBetterOrWorseOnlyByASignTestOverWaves(int won, int lost, double error, String words) {
        double none = Double.NaN;
        var intervals = new Accuracy.Intervals(0, none, none, none, 0, none);
        var baseline = new Accuracy.AgainstBaseline(10, won, lost);
        var accuracy = new Accuracy(100, 10, 0, error, 0, none, baseline, intervals, intervals, none);
        List<Row> rows = List.of(
                new Row("m", WaveQuantity.PEAK_DATE, PeakLead.Pooled.BEFORE, accuracy, 0),
                new Row("highest-so-far", WaveQuantity.PEAK_DATE, PeakLead.Pooled.ALL, accuracy, 0));
        assertThat(new LongRangeTables(rows).verdict().get(0)).startsWith("Before the peak, m dated it " + words);
    }
}
