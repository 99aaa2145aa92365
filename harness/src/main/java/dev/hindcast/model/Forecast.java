package dev.hindcast.model;

import dev.hindcast.numerics.Quantiles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * A point, quantiles and perhaps samples for each coming day, and what the fit found. Horizons count from 1. NaN stands for anything
 * that the model does not give, and a score that needs it is left empty.
 */
public final class Forecast {
    private static final int WIDTH = 1 + Levels.COUNT;
    private static final double[][] NO_SAMPLES = {};

    /** A row of {@code fits.csv}: a parameter, derived value or diagnostic. The bounds are NaN where there are none. */
    public record Parameter(String name, double value, double lower, double upper) {}

    private final double[] values;
    /** By horizon. It is empty if there are none at all, so that most forecasts pay nothing for it. */
    private final double[][] samples;

    private final boolean hasTrajectories;
    private final List<Parameter> parameters;

    private Forecast(double[] values, double[][] samples, boolean hasTrajectories, List<Parameter> parameters) {
        this.values = values;
        this.samples = samples;
        this.hasTrajectories = hasTrajectories;
        this.parameters = parameters;
    }

    public static Builder builder(int horizons) {
        return new Builder(horizons);
    }

    public int horizons() {
        return values.length / WIDTH;
    }

    /** Whether there is a forecast for this horizon. */
    public boolean has(int horizon) {
        return horizon <= horizons() && !Double.isNaN(point(horizon));
    }

    public double point(int horizon) {
        return values[(horizon - 1) * WIDTH];
    }

    /** The quantile at an index of {@link Levels}. */
    public double quantile(int horizon, int index) {
        return values[(horizon - 1) * WIDTH + 1 + index];
    }

    /** A copy of the quantiles at every one of the {@link Levels}. */
    public double[] quantiles(int horizon) {
        return Arrays.copyOfRange(values, (horizon - 1) * WIDTH + 1, horizon * WIDTH);
    }

    public boolean hasSamples(int horizon) {
        return horizon >= 1 && horizon <= samples.length && samples[horizon - 1].length > 0;
    }

    /** A copy of a horizon's samples; empty if it has none. */
    public double[] samples(int horizon) {
        return hasSamples(horizon) ? samples[horizon - 1].clone() : new double[0];
    }

    /** Whether every horizon has samples, and those with the same index form one path through the horizons. */
    public boolean hasTrajectories() {
        return hasTrajectories;
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    /** Collects one forecast; a day that is not given has none. It cannot be used again after {@link #build}. */
    public static final class Builder {
        private double[] values;
        private double[][] samples = NO_SAMPLES;
        private boolean samplesAreJoint = true;
        private final List<Parameter> parameters = new ArrayList<>();

        private Builder(int horizons) {
            values = new double[horizons * WIDTH];
            Arrays.fill(values, Double.NaN);
        }

        /** Gives a horizon's point alone. */
        public Builder horizon(int horizon, double point) {
            return day(horizon, point);
        }

        /** Gives a horizon's point, and a quantile or NaN at every one of the {@link Levels}. */
        public Builder horizon(int horizon, double point, double[] quantiles) {
            return day(horizon, point, quantiles);
        }

        /** The same as {@link #horizon(int, double)}, whether the periods are days or not. */
        public Builder day(int horizon, double point) {
            if (!Double.isFinite(point)) {
                throw new FitException("the point forecast is not finite");
            }
            values[Objects.checkIndex(horizon - 1, values.length / WIDTH) * WIDTH] = point;
            return this;
        }

        /** The same as {@link #horizon(int, double, double[])}. */
        public Builder day(int horizon, double point, double[] quantiles) {
            if (quantiles.length != Levels.COUNT) {
                throw new IllegalArgumentException("expected " + Levels.COUNT + " quantiles, not " + quantiles.length);
            }
            day(horizon, point);
            System.arraycopy(quantiles, 0, values, (horizon - 1) * WIDTH + 1, Levels.COUNT);
            return this;
        }

        /**
         * Gives draws from a horizon's distribution. They supply the point and the quantiles if those are not given. If
         * every horizon has as many, the draws with the same index are scored as one trajectory.
         */
        public Builder samples(int horizon, double[] draws) {
            Objects.checkIndex(horizon - 1, values.length / WIDTH);
            if (draws.length == 0 || !Arrays.stream(draws).allMatch(Double::isFinite)) {
                throw new FitException("the samples at horizon " + horizon + " are empty or not finite");
            }
            if (samples.length == 0) {
                samples = new double[values.length / WIDTH][0];
            }
            samples[horizon - 1] = draws.clone();
            return this;
        }

        /** Says that the samples of different horizons do not belong together. */
        public Builder withoutTrajectories() {
            samplesAreJoint = false;
            return this;
        }

        public Builder parameter(String name, double value) {
            return parameter(name, value, Double.NaN, Double.NaN);
        }

        public Builder parameter(String name, double value, double lower, double upper) {
            parameters.add(new Parameter(name, value, lower, upper));
            return this;
        }

        public Builder parameters(List<Parameter> more) {
            parameters.addAll(more);
            return this;
        }

        public Forecast build() {
            for (int horizon = 1; horizon <= samples.length; horizon++) {
                fillFromSamples(horizon, samples[horizon - 1]);
            }
            Forecast forecast = new Forecast(values, samples, hasTrajectories(), List.copyOf(parameters));
            values = new double[0];
            return forecast;
        }

        private void fillFromSamples(int horizon, double[] draws) {
            int point = (horizon - 1) * WIDTH;
            if (draws.length > 0
                    && Arrays.stream(values, point + 1, point + WIDTH).allMatch(Double::isNaN)) {
                double[] quantiles = Quantiles.of(draws, draws.length, Levels.all());
                System.arraycopy(quantiles, 0, values, point + 1, Levels.COUNT);
                values[point] = Double.isNaN(values[point]) ? quantiles[Levels.MEDIAN] : values[point];
            }
        }

        private boolean hasTrajectories() {
            return samplesAreJoint
                    && samples.length > 0
                    && Arrays.stream(samples).allMatch(draws -> draws.length == samples[0].length);
        }
    }
}
