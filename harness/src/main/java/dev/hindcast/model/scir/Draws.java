package dev.hindcast.model.scir;

import dev.hindcast.numerics.Convergence;

/** Draws from the posterior, with the squared error in log I of each. */
record Draws(double[] beta, double[] lambda, double[] p, double[] q, double[] squares) {
    Draws(int count) {
        this(new double[count], new double[count], new double[count], new double[count], new double[count]);
    }

    int count() {
        return beta.length;
    }

    double k(int draw) {
        return p[draw] + q[draw];
    }

    void set(int at, double newBeta, double newLambda, double newP, double newQ, double newSquares) {
        beta[at] = newBeta;
        lambda[at] = newLambda;
        p[at] = newP;
        q[at] = newQ;
        squares[at] = newSquares;
    }

    void copy(Draws other, int from, int to) {
        set(to, other.beta[from], other.lambda[from], other.p[from], other.q[from], other.squares[from]);
    }

    /** R0 = beta / lambda of eq. 2, under each draw. */
    double[] basicReproductionNumbers() {
        double[] ratios = new double[count()];
        for (int draw = 0; draw < ratios.length; draw++) {
            ratios[draw] = beta[draw] / lambda[draw];
        }
        return ratios;
    }

    Convergence convergence() {
        return Convergence.of(beta, Sampler.CHAINS)
                .worst(Convergence.of(lambda, Sampler.CHAINS))
                .worst(Convergence.of(p, Sampler.CHAINS))
                .worst(Convergence.of(q, Sampler.CHAINS));
    }
}
