package dev.hindcast.model.scir;

/** One proposal at a time: the fallback, and the reference for the vector code. */
final class ScalarConditionals implements Conditionals {
    private final double[] variance = new double[Proposals.CAPACITY];

    @Override
    public void locateBeta(Proposals batch, int count) {
        Regression regression = batch.regression;
        for (int i = 0; i < count; i++) {
            regression.select(batch.sums, i);
            regression.optimise(batch.lambda[i]);
            variance[i] = (regression.leastSquares + 2 * batch.priors.precisionRate()) / batch.freedom();
            regression.bracketBeta(RANGE_IN_VARIANCES * variance[i]);
            batch.beta.centres[i] = (regression.lowBeta + regression.highBeta) / 2;
            batch.beta.deviations[i] =
                    (regression.highBeta - regression.lowBeta) / DEVIATIONS_IN_RANGE + LEAST_DEVIATION;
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
