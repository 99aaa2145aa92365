package dev.hindcast.simulate;

import dev.hindcast.series.Measure;
import java.util.Map;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.FirstOrderIntegrator;
import org.apache.commons.math3.ode.nonstiff.ClassicalRungeKuttaIntegrator;

/** The full equations of Fig. 1 of Castro et al. (2020), in which the susceptible can run out. */
record ScirEquations(double beta, double lambda, double p, double q, double population)
        implements FirstOrderDifferentialEquations {
    private static final int SUSCEPTIBLE = 0;
    private static final int CONFINED = 1;
    private static final int INFECTED = 2;
    private static final int REMOVED = 3;
    private static final double STEP_DAYS = 1.0 / 64;

    /** Cases, and as recoveries all who are removed, from {@code infected} on day 0. */
    Map<Measure, double[]> totals(double infected, int confinementDay, int days) {
        ScirEquations unconfined = new ScirEquations(beta, lambda, 0, 0, population);
        FirstOrderIntegrator integrator = new ClassicalRungeKuttaIntegrator(STEP_DAYS);
        double[] state = {population - infected, 0, infected, 0};
        double[] cases = new double[days];
        double[] removed = new double[days];
        for (int day = 0; day < days; day++) {
            cases[day] = state[INFECTED] + state[REMOVED];
            removed[day] = state[REMOVED];
            integrator.integrate(day < confinementDay ? unconfined : this, 0, state, 1, state);
        }
        return Map.of(Measure.CASES, cases, Measure.RECOVERED, removed);
    }

    @Override
    public int getDimension() {
        return REMOVED + 1;
    }

    @Override
    public void computeDerivatives(double time, double[] state, double[] change) {
        double infections = beta * state[SUSCEPTIBLE] * state[INFECTED] / population;
        double confining = q * state[SUSCEPTIBLE] - p * state[CONFINED];
        change[SUSCEPTIBLE] = -infections - confining;
        change[CONFINED] = confining;
        change[INFECTED] = infections - lambda * state[INFECTED];
        change[REMOVED] = lambda * state[INFECTED];
    }
}
