package dev.hindcast.model.scir;

import static dev.hindcast.numerics.VectorWidth.LANES;
import static dev.hindcast.numerics.VectorWidth.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** {@link Regression} on the Vector API, operation for operation, with a proposal in each lane. */
final class VectorConditionals implements Conditionals {
    private record Parabolas(double[] centre, double[] flatness, double[] bottom) {
        Parabolas() {
            this(column(), column(), column());
        }
    }

    private final Parabolas free = new Parabolas();
    private final Parabolas lowEdge = new Parabolas();
    private final Parabolas highEdge = new Parabolas();
    private final double[] perHh = column();
    private final double[] leastShare = column();
    private final double[] mostShare = column();
    private final double[] leastSquares = column();
    private final double[] variance = column();
    private final double[] level = column();
    private final double[] bestBeta = column();
    private final double[] lowBeta = column();
    private final double[] highBeta = column();

    // A parabola's B at its centre, and the nearest point within the priors with its error.
    private final double[] centreBrake = column();
    private final double[] allowedBeta = column();
    private final double[] allowedBrake = column();
    private final double[] allowedSquares = column();

    private static double[] column() {
        return new double[Proposals.CAPACITY];
    }

    @Override
    public void setSums(ConfinementSums sums, double[] firstRise, int count, double[] logActive, int confinement) {
        for (int i = 0; i < count; i += LANES) {
            setSumsAt(i, sums, firstRise, logActive, confinement);
        }
    }

    private static void setSumsAt(
            int i, ConfinementSums sums, double[] firstRise, double[] logActive, int confinement) {
        DoubleVector one = broadcast(SPECIES, 1.0);
        DoubleVector rise = fromArray(SPECIES, firstRise, i);
        DoubleVector gain = fromArray(SPECIES, sums.k, i).mul(one.sub(rise));
        DoubleVector kept = one.sub(gain);
        DoubleVector h = DoubleVector.zero(SPECIES);
        DoubleVector hh = h;
        DoubleVector uh = h;
        DoubleVector zh = h;
        for (int day = confinement + 1; day < logActive.length; day++) {
            h = h.add(rise);
            rise = rise.mul(kept).add(gain);
            if (!Double.isNaN(logActive[day])) {
                hh = hh.add(h.mul(h));
                uh = uh.add(h.mul((double) (day - confinement)));
                zh = zh.add(h.mul(logActive[day] - logActive[confinement]));
            }
        }
        hh.intoArray(sums.hh, i);
        uh.intoArray(sums.uh, i);
        zh.intoArray(sums.zh, i);
    }

    @Override
    public void locateBeta(Proposals batch, int count) {
        centreFree(batch, count);
        squares(batch, free.centre, centreBrake, free.bottom, count);
        squares(batch, bestBeta, allowedBrake, leastSquares, count);
        tryEdge(batch, lowEdge, leastShare, count);
        tryEdge(batch, highEdge, mostShare, count);
        setLevel(batch, count);
        System.arraycopy(bestBeta, 0, lowBeta, 0, count);
        System.arraycopy(bestBeta, 0, highBeta, 0, count);
        includeTurn(batch, -1, count);
        includeTurn(batch, 1, count);
        includeCrossing(batch, lowEdge, count);
        includeCrossing(batch, highEdge, count);
        describeRange(batch, count);
    }

    private void centreFree(Proposals batch, int count) {
        double tt = batch.regression.tt;
        for (int i = 0; i < count; i += LANES) {
            DoubleVector one = broadcast(SPECIES, 1.0);
            DoubleVector k = fromArray(SPECIES, batch.sums.k, i);
            DoubleVector hh = fromArray(SPECIES, batch.sums.hh, i);
            DoubleVector uh = fromArray(SPECIES, batch.sums.uh, i);
            DoubleVector zh = fromArray(SPECIES, batch.sums.zh, i);
            DoubleVector lambda = fromArray(SPECIES, batch.lambda, i);
            DoubleVector inverse = broadcast(SPECIES, 0.0).blend(one.div(hh), hh.compare(GT, 0.0));
            DoubleVector least =
                    one.sub(broadcast(SPECIES, batch.priors.maxP()).div(k)).max(0.0);
            DoubleVector most = one.sub(
                    one.sub(broadcast(SPECIES, batch.priors.maxQ()).div(k)).max(0.0));
            DoubleVector curvature = broadcast(SPECIES, tt).sub(uh.mul(uh).mul(inverse));
            DoubleVector flatness = one.div(curvature.max(Regression.LEAST_CURVATURE * tt));
            DoubleVector pull =
                    broadcast(SPECIES, batch.regression.ty).sub(uh.mul(zh).mul(inverse));
            DoubleVector centre = lambda.add(pull.mul(flatness));
            DoubleVector beta = centre.max(0.0).min(batch.priors.maxBeta());
            DoubleVector brake = beta.sub(lambda).mul(uh).sub(zh).mul(inverse);
            inverse.intoArray(perHh, i);
            least.intoArray(leastShare, i);
            most.intoArray(mostShare, i);
            flatness.intoArray(free.flatness, i);
            centre.intoArray(free.centre, i);
            centre.sub(lambda).mul(uh).sub(zh).mul(inverse).intoArray(centreBrake, i);
            beta.intoArray(bestBeta, i);
            brake.max(least.mul(beta)).min(most.mul(beta)).intoArray(allowedBrake, i);
        }
    }

    private void tryEdge(Proposals batch, Parabolas edge, double[] shares, int count) {
        centreEdge(batch, edge, shares, count);
        squares(batch, edge.centre, centreBrake, edge.bottom, count);
        squares(batch, allowedBeta, allowedBrake, allowedSquares, count);
        keepTheBetter(count);
    }

    private void centreEdge(Proposals batch, Parabolas edge, double[] shares, int count) {
        double tt = batch.regression.tt;
        for (int i = 0; i < count; i += LANES) {
            DoubleVector share = fromArray(SPECIES, shares, i);
            DoubleVector uh = fromArray(SPECIES, batch.sums.uh, i);
            DoubleVector lambda = fromArray(SPECIES, batch.lambda, i);
            DoubleVector bend = uh.mul(2.0).sub(share.mul(fromArray(SPECIES, batch.sums.hh, i)));
            DoubleVector curvature = broadcast(SPECIES, tt).sub(share.mul(bend));
            DoubleVector flatness = broadcast(SPECIES, 1.0).div(curvature.max(Regression.LEAST_CURVATURE * tt));
            DoubleVector held = share.mul(fromArray(SPECIES, batch.sums.zh, i).add(lambda.mul(uh)));
            DoubleVector centre =
                    lambda.mul(tt).add(batch.regression.ty).sub(held).mul(flatness);
            DoubleVector beta = centre.max(0.0).min(batch.priors.maxBeta());
            flatness.intoArray(edge.flatness, i);
            centre.intoArray(edge.centre, i);
            share.mul(centre).intoArray(centreBrake, i);
            beta.intoArray(allowedBeta, i);
            share.mul(beta).intoArray(allowedBrake, i);
        }
    }

    private void keepTheBetter(int count) {
        for (int i = 0; i < count; i += LANES) {
            DoubleVector squares = fromArray(SPECIES, allowedSquares, i);
            DoubleVector least = fromArray(SPECIES, leastSquares, i);
            VectorMask<Double> better = squares.compare(LT, least);
            fromArray(SPECIES, bestBeta, i)
                    .blend(fromArray(SPECIES, allowedBeta, i), better)
                    .intoArray(bestBeta, i);
            least.blend(squares, better).intoArray(leastSquares, i);
        }
    }

    private void setLevel(Proposals batch, int count) {
        double prior = 2 * batch.priors.precisionRate();
        double freedom = batch.freedom();
        for (int i = 0; i < count; i += LANES) {
            DoubleVector least = fromArray(SPECIES, leastSquares, i);
            DoubleVector estimate = least.add(prior).div(freedom);
            estimate.intoArray(variance, i);
            least.add(estimate.mul(REACH * REACH)).intoArray(level, i);
        }
    }

    private void includeTurn(Proposals batch, double side, int count) {
        for (int i = 0; i < count; i += LANES) {
            DoubleVector rise = fromArray(SPECIES, level, i).sub(fromArray(SPECIES, free.bottom, i));
            DoubleVector reach = rise.mul(fromArray(SPECIES, free.flatness, i)).sqrt();
            DoubleVector turn = fromArray(SPECIES, free.centre, i).add(reach.mul(side));
            DoubleVector beta = turn.max(0.0).min(batch.priors.maxBeta());
            DoubleVector brake = beta.sub(fromArray(SPECIES, batch.lambda, i))
                    .mul(fromArray(SPECIES, batch.sums.uh, i))
                    .sub(fromArray(SPECIES, batch.sums.zh, i))
                    .mul(fromArray(SPECIES, perHh, i));
            VectorMask<Double> inside = brake.max(
                            fromArray(SPECIES, leastShare, i).mul(beta))
                    .min(fromArray(SPECIES, mostShare, i).mul(beta))
                    .compare(EQ, brake);
            DoubleVector low = fromArray(SPECIES, lowBeta, i);
            DoubleVector high = fromArray(SPECIES, highBeta, i);
            low.blend(low.min(beta), inside).intoArray(lowBeta, i);
            high.blend(high.max(beta), inside).intoArray(highBeta, i);
        }
    }

    private void includeCrossing(Proposals batch, Parabolas edge, int count) {
        for (int i = 0; i < count; i += LANES) {
            DoubleVector limit = broadcast(SPECIES, batch.priors.maxBeta());
            DoubleVector rise = fromArray(SPECIES, level, i).sub(fromArray(SPECIES, edge.bottom, i));
            DoubleVector reach = rise.mul(fromArray(SPECIES, edge.flatness, i)).sqrt();
            DoubleVector from = fromArray(SPECIES, edge.centre, i).sub(reach);
            DoubleVector to = fromArray(SPECIES, edge.centre, i).add(reach);
            VectorMask<Double> crosses = to.min(limit.sub(from)).compare(GT, 0.0);
            DoubleVector low = fromArray(SPECIES, lowBeta, i);
            DoubleVector high = fromArray(SPECIES, highBeta, i);
            low.blend(low.min(from.max(0.0)), crosses).intoArray(lowBeta, i);
            high.blend(high.max(to.min(limit)), crosses).intoArray(highBeta, i);
        }
    }

    private void describeRange(Proposals batch, int count) {
        for (int i = 0; i < count; i += LANES) {
            DoubleVector low = fromArray(SPECIES, lowBeta, i);
            DoubleVector high = fromArray(SPECIES, highBeta, i);
            DoubleVector limit = broadcast(SPECIES, batch.priors.maxBeta());
            DoubleVector centre =
                    low.add(high).mul(0.5).blend(fromArray(SPECIES, bestBeta, i), high.compare(EQ, limit));
            centre.intoArray(batch.beta.centres, i);
            high.sub(centre)
                    .max(centre.sub(low))
                    .mul(1 / REACH)
                    .add(LEAST_DEVIATION)
                    .intoArray(batch.beta.deviations, i);
            limit.intoArray(batch.beta.highs, i);
        }
    }

    @Override
    public void locateBrake(Proposals batch, int count) {
        for (int i = 0; i < count; i += LANES) {
            DoubleVector beta = fromArray(SPECIES, batch.beta.values, i);
            beta.sub(fromArray(SPECIES, batch.lambda, i))
                    .mul(fromArray(SPECIES, batch.sums.uh, i))
                    .sub(fromArray(SPECIES, batch.sums.zh, i))
                    .mul(fromArray(SPECIES, perHh, i))
                    .intoArray(batch.brake.centres, i);
            fromArray(SPECIES, variance, i)
                    .div(fromArray(SPECIES, batch.sums.hh, i))
                    .sqrt()
                    .intoArray(batch.brake.deviations, i);
            fromArray(SPECIES, leastShare, i).mul(beta).intoArray(batch.brake.lows, i);
            fromArray(SPECIES, mostShare, i).mul(beta).intoArray(batch.brake.highs, i);
        }
    }

    @Override
    public void setSquares(Proposals batch, int count) {
        squares(batch, batch.beta.values, batch.brake.values, batch.squares, count);
    }

    private static void squares(Proposals batch, double[] betas, double[] brakes, double[] out, int count) {
        Regression regression = batch.regression;
        for (int i = 0; i < count; i += LANES) {
            DoubleVector r = fromArray(SPECIES, betas, i).sub(fromArray(SPECIES, batch.lambda, i));
            DoubleVector brake = fromArray(SPECIES, brakes, i);
            DoubleVector unbraked =
                    r.mul(r.mul(regression.tt).sub(2 * regression.ty)).add(regression.yy);
            DoubleVector cross = fromArray(SPECIES, batch.sums.zh, i).sub(r.mul(fromArray(SPECIES, batch.sums.uh, i)));
            DoubleVector perBrake =
                    brake.mul(fromArray(SPECIES, batch.sums.hh, i)).add(cross.mul(2.0));
            unbraked.add(brake.mul(perBrake)).max(0.0).intoArray(out, i);
        }
    }
}
