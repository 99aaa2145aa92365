package dev.hindcast.model.scir;

/** One proposal at a time: the fallback, and the reference for the vector code. */
final class ScalarConditionals implements Conditionals {
    private final double[] variance = new double[Proposals.CAPACITY];

    @Override
    public void setSums(ConfinementSums sums, double[] firstRise, int count, double[] logActive, int confinement) {
        for (int i = 0; i < count; i++) {
            sums.set(i, firstRise[i], logActive, confinement);
        }
    }

    @Override
    public void locateBeta(Proposals batch, int count) {
        Regression regression = batch.regression;
        for (int i = 0; i < count; i++) {
            regression.select(batch.sums, i);
            regression.optimise(batch.lambda[i]);
            variance[i] = (regression.leastSquares + 2 * batch.priors.precisionRate()) / batch.freedom();
            regression.bracketBeta(REACH * REACH * variance[i]);
            double low = regression.lowBeta;
            double high = regression.highBeta;
            double centre = high == batch.priors.maxBeta() ? regression.bestBeta : (low + high) / 2;
            batch.beta.centres[i] = centre;
            batch.beta.deviations[i] = Math.max(high - centre, centre - low) / REACH + LEAST_DEVIATION;
            batch.beta.highs[i] = batch.priors.maxBeta();
        }
    }

    @Override
    public void locateBrake(Proposals batch, int count) {
        Regression regression = batch.regression;
        for (int i = 0; i < count; i++) {
            double beta = batch.beta.values[i];
            regression.select(batch.sums, i);
            batch.brake.centres[i] = regression.brakeCentre(beta - batch.lambda[i]);
            batch.brake.deviations[i] = Math.sqrt(variance[i] / batch.sums.hh[i]);
            batch.brake.lows[i] = regression.leastShare * beta;
            batch.brake.highs[i] = regression.mostShare * beta;
        }
    }

    @Override
    public void setSquares(Proposals batch, int count) {
        for (int i = 0; i < count; i++) {
            batch.regression.select(batch.sums, i);
            batch.squares[i] = batch.regression.squares(batch.beta.values[i] - batch.lambda[i], batch.brake.values[i]);
        }
    }
}
