package dev.hindcast.model.rt;

import dev.hindcast.numerics.DelayTable;
import dev.hindcast.numerics.Elementary;
import dev.hindcast.numerics.Kernels;
import java.util.List;

/** The registered totals of the basic model at given parameters (eq. 12), from the day of the first infection. */
public record RtCurve(double a, double gamma, double t0, double t1, double reportingDays) {
    /** {@code scale} is the paper's C. */
    public double[] cases(double scale, int days) {
        return registered("incubation", scale, days);
    }

    public double[] deaths(double scale, int days) {
        return registered("death-lognormals", scale, days);
    }

    private double[] registered(String delay, double scale, int days) {
        Segment segment = new Segment(Rate.POWER, a, Elementary.log(gamma + 1), t0, t1 - t0);
        Epidemic epidemic = new Epidemic(List.of(segment), scale);
        // A day's infections are taken to fall at its middle.
        double lag = reportingDays - 0.5;
        int wholeLag = (int) Math.ceil(lag);
        DelayTable table = DelayTable.of(Rt.delay(delay).orElseThrow());
        double[] shares = new double[Kernels.padded(table.tapCount())];
        table.taps(wholeLag - lag, shares);
        double[] totals = new double[days];
        for (int day = 0; day < days; day++) {
            for (int wait = 0; wait < Math.min(table.tapCount(), day - wholeLag); wait++) {
                totals[day] += shares[wait] * epidemic.infectedBy(day - wholeLag - wait);
            }
        }
        return totals;
    }
}
