package dev.hindcast.model.pooled;

import dev.hindcast.series.History;
import dev.hindcast.series.TimeStep;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * A series as it was once published, beside today's. A value's age counts back from that release's last value.
 *
 * @param shift the period of today's history on which the release starts
 */
record EarlierRelease(History today, History release, int shift) {
    private static final int PERIODS = 12;

    /** The recent releases of each history. Running totals get none: their revisions move the whole curve. */
    static List<List<EarlierRelease>> ofEach(List<History> histories, ModelPart without) {
        return without == ModelPart.REVISIONS || histories.get(0).quantity().accumulates()
                ? Collections.nCopies(histories.size(), List.of())
                : histories.stream().map(EarlierRelease::of).toList();
    }

    /** Newest first. Each ends earlier than the one before it. */
    private static List<EarlierRelease> of(History history) {
        TimeStep step = history.quantity().timeStep();
        List<EarlierRelease> releases = new ArrayList<>();
        for (int back = 1, seen = history.periods() - 1; back <= PERIODS; back++) {
            Optional<History> known = history.earlier(back);
            if (known.isEmpty()) {
                break;
            }
            int shift = (int) step.between(
                    (int) history.date(0).toEpochDay(), known.get().date(0).toEpochDay() + step.days() / 2);
            EarlierRelease release = new EarlierRelease(history, known.get(), shift);
            if (release.last() < seen) {
                seen = release.last();
                releases.add(release);
            }
        }
        return releases;
    }

    private int last() {
        return shift + release.periods() - 1;
    }

    /** How many periods today's history has gained since. */
    int gained() {
        return today.periods() - 1 - last();
    }

    /** 0 for a release that ends one period before today's. */
    double weeksAgo() {
        return (double) (gained() - 1) / today.quantity().timeStep().spanning(PeriodAmounts.WEEK);
    }

    /** Whether the value of this age was reported both then and now. */
    boolean isComparable(int age) {
        int period = last() - age;
        return period >= Math.max(0, shift) && today.isReported(period) && release.isReported(period - shift);
    }

    double then(int age) {
        return Math.max(0, release.value(last() - age - shift));
    }

    double now(int age) {
        return Math.max(0, today.value(last() - age));
    }
}
