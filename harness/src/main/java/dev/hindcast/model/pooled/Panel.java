package dev.hindcast.model.pooled;

import dev.hindcast.numerics.Quantiles;
import dev.hindcast.series.History;
import dev.hindcast.series.LeastDifference;
import dev.hindcast.series.TimeStep;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** One quantity in several locations. */
record Panel(List<PeriodAmounts> series, List<Revision> revisions, Role role, int firstTime, int lastTime) {
    enum Role {
        /** The study's target, which is forecast. */
        OWN,
        /** Other series, which are only learnt from. */
        BORROWED,
        /** A covariate that is learnt from. It shares the target's waves, so it must share its folds. */
        PROXY
    }

    private static final int MOST_WEEKS = 1040;
    private static final int MOST_DAYS = 240;

    static Panel own(List<History> histories, List<List<EarlierRelease>> releases) {
        double[] leastDifferences = leastDifferences(histories);
        List<Revision> revisions =
                UsualRevision.expected(releases, histories.get(0).quantity().timeStep(), leastDifferences);
        return of(histories, ownPeriods(histories), leastDifferences, revisions, Role.OWN);
    }

    /** The same panel of these histories, with other revisions. */
    Panel with(List<History> histories, List<Revision> others) {
        double[] leastDifferences =
                series.stream().mapToDouble(PeriodAmounts::leastDifference).toArray();
        return of(histories, ownPeriods(histories), leastDifferences, others, role);
    }

    /** A covariate, in least differences that give it the target's size. */
    static Panel proxy(List<History> histories, double[] leastDifferences, ModelPart without) {
        List<Revision> revisions = UsualRevision.expected(
                EarlierRelease.ofEach(histories, without),
                histories.get(0).quantity().timeStep(),
                leastDifferences);
        return of(histories, ownPeriods(histories), leastDifferences, revisions, Role.PROXY);
    }

    static Panel borrowed(List<History> histories) {
        return of(histories, mostPeriods(histories), leastDifferences(histories), unrevised(histories), Role.BORROWED);
    }

    private static int ownPeriods(List<History> histories) {
        return histories.get(0).quantity().timeStep() == TimeStep.DAY ? MOST_DAYS : mostPeriods(histories);
    }

    private static int mostPeriods(List<History> histories) {
        return histories.get(0).quantity().timeStep().spanning(MOST_WEEKS * PeriodAmounts.WEEK);
    }

    private static List<Revision> unrevised(List<History> histories) {
        return Collections.nCopies(histories.size(), UsualRevision.NONE);
    }

    private static Panel of(
            List<History> histories, int periods, double[] leastDifferences, List<Revision> revisions, Role role) {
        List<PeriodAmounts> series = IntStream.range(0, histories.size())
                .mapToObj(index ->
                        new PeriodAmounts(histories.get(index), periods, leastDifferences[index], revisions.get(index)))
                .toList();
        int first = series.stream().mapToInt(one -> one.time(0)).min().orElseThrow();
        int last = series.stream()
                .mapToInt(one -> one.time(one.length() - 1))
                .max()
                .orElseThrow();
        return new Panel(series, revisions, role, first, last);
    }

    /** A series of zeros says nothing of its scale, and among rates would pass for counts. It takes the others' least difference. */
    private static double[] leastDifferences(List<History> histories) {
        double[] leastDifferences =
                histories.stream().mapToDouble(LeastDifference::of).toArray();
        boolean withoutUnit = Arrays.stream(leastDifferences)
                .anyMatch(leastDifference -> leastDifference == LeastDifference.NO_SCALE);
        double[] telling = Arrays.stream(leastDifferences)
                .filter(leastDifference ->
                        withoutUnit ? leastDifference > LeastDifference.NO_SCALE : leastDifference < 1)
                .toArray();
        double ofZeros = withoutUnit ? LeastDifference.NO_SCALE : 1;
        if (telling.length > 0) {
            double usual = Quantiles.median(telling, telling.length);
            Arrays.setAll(
                    leastDifferences,
                    index -> leastDifferences[index] == ofZeros
                                    && histories.get(index).last() == 0
                            ? usual
                            : leastDifferences[index]);
        }
        return leastDifferences;
    }

    boolean borrowed() {
        return role != Role.OWN;
    }

    int periods() {
        return lastTime - firstTime + 1;
    }

    int weeks() {
        return periods() / series.get(0).periodsInWeek();
    }

    long cells() {
        return series.stream().mapToLong(PeriodAmounts::length).sum();
    }
}
