package dev.hindcast.model.pooled;

import dev.hindcast.numerics.Elementary;
import dev.hindcast.series.History;
import dev.hindcast.series.Quantity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How a series' newest values are expected to change once late reports are in, judging by how the newest values of its
 * earlier releases have changed since. A location with little evidence leans on the others.
 */
final class Revision {
    static final Revision NONE = new Revision(new double[0], 0);

    private static final int RELEASES = 12;
    private static final int OPEN_WEEKS = 2;
    private static final int OPEN_DAYS = 7;
    private static final double WEIGHT_OF_WEEK_BEFORE = 0.8;
    private static final double LARGEST_LOG_RATIO = 0.4;
    /** A value of so many grains counts half; the ratios of smaller ones are mostly noise. */
    private static final double TELLING_SIZE = 20;
    /** The mean of all locations counts as so many of a location's own releases. */
    private static final double COMMON_WEIGHT = 2;
    /** A few locations make much of that mean, so the typical one has less. */
    private static final double COMMON_SHARE = 0.7;

    private static final double WEIGHT_OF_NO_REVISION = 5;

    private final double[] logRatios;
    private final double variance;

    private Revision(double[] logRatios, double variance) {
        this.logRatios = logRatios;
        this.variance = variance;
    }

    /** One for each history. Running totals get none: theirs move the whole curve, not its last increases. */
    static List<Revision> expected(List<History> histories, double[] grains) {
        Quantity quantity = histories.get(0).quantity();
        if (quantity.accumulates()) {
            return Collections.nCopies(histories.size(), NONE);
        }
        int ages = quantity.period() == Quantity.Period.WEEK ? OPEN_WEEKS : OPEN_DAYS;
        List<Moments[]> own = new ArrayList<>();
        Moments[] common = Moments.empty(ages);
        for (int index = 0; index < histories.size(); index++) {
            own.add(observe(histories.get(index), grains[index], common));
        }
        return own.stream().map(moments -> blend(moments, common)).toList();
    }

    /** The log ratios of today's values to those of earlier releases, by their age then; also adds them to all. */
    private static Moments[] observe(History history, double grain, Moments[] all) {
        Moments[] moments = Moments.empty(all.length);
        int periodDays = history.quantity().period().days();
        int newest = history.days() - 1;
        for (int back = 1, seen = newest; back <= RELEASES; back++) {
            Optional<History> known = history.earlier(back);
            if (known.isEmpty()) {
                break;
            }
            History release = known.get();
            int shift = (int) (release.date(0).toEpochDay() - history.date(0).toEpochDay()) / periodDays;
            int last = shift + release.days() - 1;
            if (last >= seen) {
                continue;
            }
            seen = last;
            double weeksAgo = (double) (newest - last - 1) * periodDays / Incidence.WEEK;
            double recency = Elementary.pow(WEIGHT_OF_WEEK_BEFORE, weeksAgo);
            for (int age = 0; age < all.length && last - age >= Math.max(0, shift); age++) {
                if (history.isReported(last - age) && release.isReported(last - age - shift)) {
                    double now = Math.max(0, history.value(last - age)) + grain;
                    double then = Math.max(0, release.value(last - age - shift)) + grain;
                    double ratio = Elementary.clamp(Elementary.log(now / then), -LARGEST_LOG_RATIO, LARGEST_LOG_RATIO);
                    double weight = recency * now / (now + TELLING_SIZE * grain);
                    moments[age].add(ratio, weight);
                    all[age].add(ratio, weight);
                }
            }
        }
        return moments;
    }

    private static Revision blend(Moments[] own, Moments[] common) {
        double[] logRatios = new double[own.length];
        for (int age = 0; age < own.length; age++) {
            double usual = COMMON_SHARE * common[age].sum / (common[age].weight + WEIGHT_OF_NO_REVISION);
            logRatios[age] = (own[age].sum + COMMON_WEIGHT * usual) / (own[age].weight + COMMON_WEIGHT);
        }
        return new Revision(logRatios, own[0].squaresAround(logRatios[0]) / (own[0].weight + 1));
    }

    /** Scales the last of a series' values. */
    void apply(double[] values) {
        for (int age = 0; age < Math.min(logRatios.length, values.length); age++) {
            values[values.length - 1 - age] *= Elementary.exp(logRatios[age]);
        }
    }

    /** What the newest value is multiplied by. */
    double factor() {
        return logRatios.length == 0 ? 1 : Elementary.exp(logRatios[0]);
    }

    /** Of the logarithm of that factor. */
    double variance() {
        return variance;
    }

    private static final class Moments {
        private double weight;
        private double sum;
        private double squares;

        static Moments[] empty(int count) {
            return IntStream.range(0, count).mapToObj(age -> new Moments()).toArray(Moments[]::new);
        }

        void add(double value, double itsWeight) {
            weight += itsWeight;
            sum += itsWeight * value;
            squares += itsWeight * value * value;
        }

        double squaresAround(double centre) {
            return Math.max(0, squares - 2 * centre * sum + centre * centre * weight);
        }
    }
}
