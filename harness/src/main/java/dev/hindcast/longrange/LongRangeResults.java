package dev.hindcast.longrange;

import dev.hindcast.model.outlook.WaveQuantity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A finished long-range backtest.
 *
 * @param waves those that hold an origin, finished or not
 * @param unsettled the estimates of waves that could not be scored, if they were replayed
 * @param unfinished for each model in the scenario's order, how many waves could not be scored
 */
public record LongRangeResults(
        List<ObservedWave> waves,
        List<ScoredEstimate> scored,
        List<ScoredEstimate> unsettled,
        Map<String, Integer> unfinished) {
    /** A row of long-range.csv; with no {@code lead} it is over all. */
    public record Row(String model, WaveQuantity quantity, OptionalInt lead, Accuracy accuracy, int unfinishedWaves) {}

    /** By model and quantity: first over all, then from the earliest origins to the latest. */
    public List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        unfinished.forEach((model, leftOut) -> {
            for (WaveQuantity quantity : WaveQuantity.values()) {
                List<ScoredEstimate> own = select(scored, model, quantity);
                // Every family dates a peak, so that row is there to count the waves even if none could be scored.
                if (!own.isEmpty() || quantity == WaveQuantity.PEAK_DATE) {
                    rows.add(new Row(model, quantity, OptionalInt.empty(), Accuracy.of(quantity, own), leftOut));
                }
                Map<Integer, List<ScoredEstimate>> byLead = new TreeMap<>(Comparator.reverseOrder());
                byLead.putAll(own.stream().collect(Collectors.groupingBy(ScoredEstimate::lead)));
                byLead.forEach((lead, some) ->
                        rows.add(new Row(model, quantity, OptionalInt.of(lead), Accuracy.of(quantity, some), leftOut)));
            }
        });
        return rows;
    }

    static List<ScoredEstimate> select(List<ScoredEstimate> from, String model, WaveQuantity quantity) {
        return from.stream()
                .filter(one -> one.model().equals(model) && one.estimate().quantity() == quantity)
                .toList();
    }
}
