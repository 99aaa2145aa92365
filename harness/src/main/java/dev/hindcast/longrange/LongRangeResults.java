package dev.hindcast.longrange;

import dev.hindcast.model.outlook.WaveQuantity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * A finished long-range backtest.
 *
 * @param waves those that hold an origin, finished or not
 * @param figures of all these waves, settled or not
 * @param unfinished for each model in the scenario's order and then the baseline, how many waves could not be scored
 */
public record LongRangeResults(List<ObservedWave> waves, List<ScoredFigure> figures, Map<String, Integer> unfinished) {
    /** A row of long-range.csv. */
    public record Row(String model, WaveQuantity quantity, PeakLead lead, Accuracy accuracy, int unfinishedWaves) {}

    /** By model and quantity: first the pooled leads, then each week from the earliest origins to the latest. */
    public List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        unfinished.forEach((model, leftOut) -> {
            for (WaveQuantity quantity : WaveQuantity.values()) {
                List<ScoredFigure> own = of(model, quantity);
                for (PeakLead lead : leads(own)) {
                    // The weeks to an unsettled peak are unknown, so its figures count only in the pooled leads.
                    List<ScoredFigure> selected = own.stream()
                            .filter(one -> lead.includes(one.lead()))
                            .filter(one -> one.settled() || lead instanceof PeakLead.Pooled)
                            .toList();
                    // Every family dates a peak, so that row is there to count the waves even if none could be scored.
                    if (!selected.isEmpty() || (quantity == WaveQuantity.PEAK_DATE && lead == PeakLead.Pooled.ALL)) {
                        rows.add(new Row(model, quantity, lead, Accuracy.of(quantity, selected), leftOut));
                    }
                }
            }
        });
        return rows;
    }

    private static List<PeakLead> leads(List<ScoredFigure> figures) {
        List<PeakLead> leads = new ArrayList<>(List.of(PeakLead.Pooled.values()));
        figures.stream()
                .map(ScoredFigure::lead)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .forEach(weeks -> leads.add(new PeakLead.Week(weeks)));
        return leads;
    }

    List<ScoredFigure> of(String model, WaveQuantity quantity) {
        return figures.stream()
                .filter(one -> one.model().equals(model) && one.issued().quantity() == quantity)
                .toList();
    }
}
