package dev.hindcast.model.scir;

import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;

/** The full equations of Fig. 1 of Castro et al. (2020), in which the susceptible can run out. */
record Simulation(double beta, double lambda, double p, double q, double population) {
    /** The medians of the paper's Spanish fit, which its Fig. 4 simulates. */
    static final Simulation FIG_4 = new Simulation(0.425, 0.021, 0.007, 0.062, 47e6);

    /** Active and removed cases on each day, from {@code infected} on day 0. */
    double[][] run(double infected, int confinement, int days) {
        double[] state = {population - infected, 0, infected, 0};
        double[][] course = new double[2][days];
        for (int day = 0; day < days; day++) {
            course[0][day] = state[2];
            course[1][day] = state[3];
            new DormandPrince853Integrator(1e-8, 1, 1e-9, 1e-12)
                    .integrate(equations(day >= confinement), 0, state, 1, state);
        }
        return course;
    }

    private FirstOrderDifferentialEquations equations(boolean confined) {
        return new FirstOrderDifferentialEquations() {
            @Override
            public int getDimension() {
                return 4;
            }

            @Override
            public void computeDerivatives(double t, double[] y, double[] change) {
                double infections = beta * y[0] * y[2] / population;
                double confining = confined ? q * y[0] - p * y[1] : 0;
                change[0] = -infections - confining;
                change[1] = confining;
                change[2] = infections - lambda * y[2];
                change[3] = lambda * y[2];
            }
        };
    }
}
