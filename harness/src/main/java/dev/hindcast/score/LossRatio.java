package dev.hindcast.score;

/** A model's total loss and the baseline's, on the {@code n} targets of some group that both forecast. */
public record LossRatio(double own, double baseline, long n) {
    public static final LossRatio NONE = new LossRatio(0, 0, 0);

    public LossRatio plus(LossRatio other) {
        return new LossRatio(own + other.own, baseline + other.baseline, n + other.n);
    }

    /** Below 1 is better than the baseline; NaN without a target. */
    public double value() {
        return n == 0 ? Double.NaN : own == baseline ? 1 : own / baseline;
    }
}
