package dev.hindcast.score;

import dev.hindcast.result.Attempt;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** One model against the baseline alone, on the targets and levels that both have, over one location or several. */
public final class BaselineComparison {
    private final List<LossRatio> byHorizon;
    private final List<LossRatio> byLocation = new ArrayList<>();
    private final SortedMap<Integer, LossRatio> byOrigin = new TreeMap<>();
    private final List<Comparison.Test> tests = new ArrayList<>();

    BaselineComparison(int horizons) {
        byHorizon = new ArrayList<>(Collections.nCopies(horizons, LossRatio.NONE));
    }

    /** The comparison in one location. */
    BaselineComparison(String model, String location, int horizons, TargetLosses own, TargetLosses baseline) {
        this(horizons);
        List<Attempt> attempts = own.attempts();
        double[][] differences = new double[horizons][attempts.size()];
        for (int index = 0; index < attempts.size(); index++) {
            LossRatio fromOrigin = LossRatio.NONE;
            for (int i = 0; i < horizons; i++) {
                int target = own.target(index, i + 1);
                LossRatio one = new LossRatio(own.against(baseline, target), baseline.against(own, target), 1);
                if (!Double.isNaN(one.own() - one.baseline())) {
                    differences[i][(int) byHorizon.get(i).n()] = one.own() - one.baseline();
                    byHorizon.set(i, byHorizon.get(i).plus(one));
                    fromOrigin = fromOrigin.plus(one);
                }
            }
            if (fromOrigin.n() > 0) {
                byOrigin.put(attempts.get(index).origin(), fromOrigin);
            }
        }
        byLocation.add(overall());
        for (int i = 0; i < horizons && own != baseline; i++) {
            int n = (int) byHorizon.get(i).n();
            if (n > 0) {
                tests.add(test(model, location, i + 1, differences[i], n, originsSpanned(attempts, i + 1)));
            }
        }
    }

    private static Comparison.Test test(
            String model, String location, int horizon, double[] differences, int n, int overlap) {
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += differences[i];
        }
        double statistic = Significance.dieboldMariano(differences, n, overlap);
        return new Comparison.Test(
                model, location, horizon, n, sum / n, statistic, Significance.pValue(statistic, n - 1), Double.NaN);
    }

    /** The horizon counted in origins, rounded up: so many forecasts overlap, and their errors are correlated. */
    private static int originsSpanned(List<Attempt> attempts, int horizon) {
        int step = horizon;
        for (int i = 1; i < attempts.size(); i++) {
            step = Math.min(step, attempts.get(i).origin() - attempts.get(i - 1).origin());
        }
        return (horizon + step - 1) / step;
    }

    /** Takes in the next locations. */
    void add(BaselineComparison other) {
        for (int i = 0; i < byHorizon.size(); i++) {
            byHorizon.set(i, byHorizon.get(i).plus(other.byHorizon.get(i)));
        }
        byLocation.addAll(other.byLocation);
        other.byOrigin.forEach((origin, ratio) -> byOrigin.merge(origin, ratio, LossRatio::plus));
        tests.addAll(other.tests);
    }

    public LossRatio overall() {
        return byHorizon.stream().reduce(LossRatio.NONE, LossRatio::plus);
    }

    public LossRatio atHorizon(int horizon) {
        return byHorizon.get(horizon - 1);
    }

    public LossRatio inLocation(int location) {
        return byLocation.get(location);
    }

    public LossRatio fromOrigin(int origin) {
        return byOrigin.getOrDefault(origin, LossRatio.NONE);
    }

    /** Each adjusted over them all. */
    List<Comparison.Test> tests() {
        double[] adjusted = Significance.holm(
                tests.stream().mapToDouble(Comparison.Test::pValue).toArray());
        List<Comparison.Test> all = new ArrayList<>();
        for (int i = 0; i < adjusted.length; i++) {
            all.add(tests.get(i).adjustedTo(adjusted[i]));
        }
        return all;
    }
}
