package dev.hindcast.model.pooled;

import dev.hindcast.numerics.Quantiles;
import dev.hindcast.series.Grain;
import dev.hindcast.series.History;
import dev.hindcast.series.Quantity;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One quantity in several locations.
 *
 * @param borrowed whether it is only learnt from, and not forecast
 */
record Panel(List<Incidence> series, List<Revision> revisions, boolean borrowed, int firstTime, int lastTime) {
    private static final int MOST_WEEKS = 1040;
    private static final int MOST_DAYS = 240;

    static Panel own(List<History> histories, Ingredient without) {
        double[] grains = grains(histories);
        List<Revision> revisions =
                without == Ingredient.REVISIONS ? unrevised(histories) : Revision.expected(histories, grains);
        boolean weekly = histories.get(0).quantity().period() == Quantity.Period.WEEK;
        return of(histories, weekly ? MOST_WEEKS : MOST_DAYS, grains, revisions, false);
    }

    static Panel borrowed(List<History> histories) {
        int periods = histories.get(0).quantity().period().spanning(MOST_WEEKS * Incidence.WEEK);
        return of(histories, periods, grains(histories), unrevised(histories), true);
    }

    private static List<Revision> unrevised(List<History> histories) {
        return Collections.nCopies(histories.size(), Revision.NONE);
    }

    private static Panel of(
            List<History> histories, int periods, double[] grains, List<Revision> revisions, boolean borrowed) {
        List<Incidence> series = IntStream.range(0, histories.size())
                .mapToObj(index -> new Incidence(histories.get(index), periods, grains[index], revisions.get(index)))
                .toList();
        int first = series.stream().mapToInt(one -> one.time(0)).min().orElseThrow();
        int last = series.stream()
                .mapToInt(one -> one.time(one.length() - 1))
                .max()
                .orElseThrow();
        return new Panel(series, revisions, borrowed, first, last);
    }

    /** Among rates, a series of zeros would pass for one of counts, so it takes the others' grain. */
    private static double[] grains(List<History> histories) {
        double[] grains = histories.stream().mapToDouble(Grain::of).toArray();
        double[] ofRates = Arrays.stream(grains).filter(grain -> grain < 1).toArray();
        if (ofRates.length > 0) {
            double usual = Quantiles.median(ofRates, ofRates.length);
            Arrays.setAll(
                    grains, index -> grains[index] == 1 && histories.get(index).last() == 0 ? usual : grains[index]);
        }
        return grains;
    }

    int periods() {
        return lastTime - firstTime + 1;
    }

    int weeks() {
        return periods() / series.get(0).periodsInWeek();
    }

    long cells() {
        return series.stream().mapToLong(Incidence::length).sum();
    }
}
