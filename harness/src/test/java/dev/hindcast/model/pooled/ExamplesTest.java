package dev.hindcast.model.pooled;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hindcast.model.Levels;
import dev.hindcast.series.History;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.TimeStep;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExamplesTest {
    private static Examples examples(Quantity quantity, int periods) {
        List<History> histories = IntStream.range(0, 3)
                .mapToObj(location -> {
                    Random random = new Random(location);
                    return Panels.history("L" + location, quantity, periods, at -> 50 * at + random.nextInt(50));
                })
                .toList();
        return new Examples(
                Panel.own(histories, EarlierRelease.ofEach(histories, ModelPart.NOTHING)),
                List.of(),
                2,
                ModelPart.NOTHING);
    }

    private static double[] row(Examples examples, int row) {
        return Arrays.stream(examples.columns(List.of(Feature.values())))
                .mapToDouble(column -> column[row])
                .toArray();
    }

    /** Otherwise the learners would come to rely on something that no present has. */
    @Test
    void aPastRowIsDescribedAsItWasWhenItWasThePresent() {
        for (Quantity.Kind kind : Quantity.Kind.values()) {
            for (TimeStep period : TimeStep.values()) {
                Examples then = examples(Panels.quantity(kind, period), 40);
                Examples now = examples(Panels.quantity(kind, period), 60);
                int row = then.presents().get(0).row();
                assertThat(row(now, row)).containsExactly(row(then, row));
                assertThat(then.departure(0, row)).isNaN();
                assertThat(now.departure(0, row)).isFinite();
            }
        }
    }

    @Test
    void theHistogramGivesWeightedQuantiles() {
        ErrorHistogram errors = new ErrorHistogram();
        errors.add(-1.5, 2.2);
        errors.add(0.254, 5);
        errors.add(99, 2.8);
        double[] quantiles = errors.quantiles();
        assertThat(Arrays.stream(new double[] {0.005, 0.2, 0.25, 0.7, 0.75}).map(at -> quantiles[Levels.indexOf(at)]))
                .containsExactly(-1.5, -1.5, 0.25, 0.25, 10.0);
    }
}
