package dev.hindcast.model.pooled;

import dev.hindcast.numerics.Quantiles;
import dev.hindcast.series.History;
import dev.hindcast.series.Quantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One covariate beside the target, in every location of the study's panel.
 *
 * @param lag the periods by which it usually ends before the target; negative if it is published sooner
 * @param proxy the covariate as more series to learn from, if it moves with the target
 */
record Indicator(List<Signal> targets, List<Signal> signals, int lag, Optional<Panel> proxy) {
    /** The covariate is brought to the target's size by their sums over so many shared periods. */
    private static final int SCALING_PERIODS = 52;

    private static final int CHANGE_WEEKS = 4;
    /** A proxy's changes over those weeks correlate at least so much with the target's. */
    private static final double LEAST_CORRELATION = 0.7;

    private static final int FEWEST_CHANGES = 30;

    /** One for each covariate that the histories offer and that is known in any location. */
    static List<Indicator> all(List<History> histories, Panel own, ModelPart without) {
        return histories.get(0).covariateNames().stream()
                .map(name -> histories.stream()
                        .map(history -> history.covariate(name))
                        .toList())
                .flatMap(covariates -> of(covariates, own, without).stream())
                .toList();
    }

    private static Optional<Indicator> of(List<Optional<History>> covariates, Panel own, ModelPart without) {
        List<Signal> targets = own.series().stream().map(Signal::of).toList();
        if (covariates.stream().flatMap(Optional::stream).anyMatch(Indicator::isSigned)) {
            List<Signal> signals = covariates.stream()
                    .map(covariate -> covariate.map(Signal::ofSigned).orElse(Signal.NONE))
                    .toList();
            return Optional.of(new Indicator(targets, signals, usualLag(targets, signals), Optional.empty()));
        }
        double[] units = new double[covariates.size()];
        Arrays.setAll(
                units,
                location -> covariates
                        .get(location)
                        .map(covariate -> unit(covariate, own.series().get(location)))
                        .orElse(0.0));
        int[] known = IntStream.range(0, units.length)
                .filter(location -> units[location] > 0)
                .toArray();
        if (known.length == 0) {
            return Optional.empty();
        }
        Panel panel = Panel.proxy(
                Arrays.stream(known)
                        .mapToObj(location -> covariates.get(location).orElseThrow())
                        .toList(),
                Arrays.stream(known).mapToDouble(location -> units[location]).toArray(),
                without);
        List<Signal> signals = new ArrayList<>(Collections.nCopies(units.length, Signal.NONE));
        for (int index = 0; index < known.length; index++) {
            signals.set(known[index], Signal.of(panel.series().get(index)));
        }
        int span = CHANGE_WEEKS * own.series().get(0).periodsInWeek();
        // Borrowed rows switch on the time of year, which a proxy of less than a season cannot teach.
        boolean teaches = MedianForecast.spansASeason(
                        panel, own.series().get(0).quantity().timeStep())
                && correlation(targets, signals, span) > LEAST_CORRELATION;
        return Optional.of(new Indicator(
                targets, signals, usualLag(targets, signals), teaches ? Optional.of(panel) : Optional.empty()));
    }

    private static boolean isSigned(History covariate) {
        return covariate.quantity().kind() == Quantity.Kind.LEVEL
                && Arrays.stream(covariate.values(0)).anyMatch(value -> value < 0);
    }

    /** How much of the covariate goes with one least difference of the target; 0 if either has been 0 throughout. */
    private static double unit(History covariate, PeriodAmounts target) {
        PeriodAmounts amounts = new PeriodAmounts(covariate, covariate.periods(), 1, UsualRevision.NONE);
        double ofCovariate = 0;
        double ofTarget = 0;
        for (int period = target.length() - 1, shared = 0; period >= 0 && shared < SCALING_PERIODS; period--) {
            int same = target.time(period) - amounts.time(0);
            if (target.isReported(period) && amounts.isReported(same)) {
                ofCovariate += amounts.value(same);
                ofTarget += target.value(period) / target.leastDifference();
                shared++;
            }
        }
        return ofTarget > 0 ? ofCovariate / ofTarget : 0;
    }

    private static int usualLag(List<Signal> targets, List<Signal> signals) {
        double[] lags = IntStream.range(0, signals.size())
                .filter(location -> signals.get(location) != Signal.NONE)
                .mapToDouble(location ->
                        targets.get(location).lastTime() - signals.get(location).lastTime())
                .toArray();
        return (int) Math.ceil(Quantiles.median(lags, lags.length));
    }

    /** Of the changes over a span, in all locations together; 0 if there are too few to tell. */
    private static double correlation(List<Signal> targets, List<Signal> signals, int span) {
        double products = 0;
        double targetSquares = 0;
        double signalSquares = 0;
        int count = 0;
        for (int location = 0; location < targets.size(); location++) {
            Signal target = targets.get(location);
            for (int time = target.firstTime(); time <= target.lastTime(); time++) {
                double ofTarget = target.change(time, span);
                double ofSignal = signals.get(location).change(time, span);
                if (!Double.isNaN(ofTarget + ofSignal)) {
                    products += ofTarget * ofSignal;
                    targetSquares += ofTarget * ofTarget;
                    signalSquares += ofSignal * ofSignal;
                    count++;
                }
            }
        }
        return count < FEWEST_CHANGES || products <= 0 ? 0 : products / Math.sqrt(targetSquares * signalSquares);
    }

    /** A covariate that is known at the same times and says nothing. */
    Indicator placebo() {
        return new Indicator(targets, signals.stream().map(Signal::flattened).toList(), lag, Optional.empty());
    }
}
