package dev.hindcast.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * A point and quantiles for each coming day, and what the fit found. Horizons count from 1. NaN stands for anything
 * that the model does not give, and a score that needs it is left empty.
 */
public final class Forecast {
    private static final int WIDTH = 1 + Levels.COUNT;

    /** A row of {@code fits.csv}: a parameter, derived value or diagnostic. The bounds are NaN where there are none. */
    public record Parameter(String name, double value, double lower, double upper) {}

    private final double[] values;
    private final List<Parameter> parameters;

    private Forecast(double[] values, List<Parameter> parameters) {
        this.values = values;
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

    public List<Parameter> parameters() {
        return parameters;
    }

    /** Collects one forecast; a day that is not given has none. It cannot be used again after {@link #build}. */
    public static final class Builder {
        private double[] values;
        private final List<Parameter> parameters = new ArrayList<>();

        private Builder(int horizons) {
            values = new double[horizons * WIDTH];
            Arrays.fill(values, Double.NaN);
        }

        /** Gives a point alone. */
        public Builder day(int horizon, double point) {
            if (!Double.isFinite(point)) {
                throw new FitException("the point forecast is not finite");
            }
            values[Objects.checkIndex(horizon - 1, values.length / WIDTH) * WIDTH] = point;
            return this;
        }

        /** Gives a point, and a quantile or NaN at every one of the {@link Levels}. */
        public Builder day(int horizon, double point, double[] quantiles) {
            if (quantiles.length != Levels.COUNT) {
                throw new IllegalArgumentException("expected " + Levels.COUNT + " quantiles, not " + quantiles.length);
            }
            day(horizon, point);
            System.arraycopy(quantiles, 0, values, (horizon - 1) * WIDTH + 1, Levels.COUNT);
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
            Forecast forecast = new Forecast(values, List.copyOf(parameters));
            values = new double[0];
            return forecast;
        }
    }
}
