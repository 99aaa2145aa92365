package dev.hindcast.model.scir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hindcast.numerics.Convergence;
import dev.hindcast.numerics.Kernels;
import dev.hindcast.series.History;
import dev.hindcast.testing.Fixtures;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The quick ways to SCIR's sums and proposals against the plain ones. */
class BatchesTest {
    private final History italy = Fixtures.example("Italy", "2020-04-05");
    private final Observations observations = Observations.of(italy, italy.firstDayAbove(100));

    /** Day 42 is the last, which leaves no day in confinement. */
    @ParameterizedTest
    @ValueSource(ints = {0, 15, 40, 42})
    void vectorAndScalarConditionalsGiveTheSameBits(int confinement) {
        assertThat(Conditionals.best()).isNotInstanceOf(ScalarConditionals.class);
        for (Priors priors : List.of(Priors.AS_PUBLISHED, new Priors(0.3, 1, 2, 8, 3, 0.5))) {
            for (int count = 1; count <= Proposals.CAPACITY; count++) {
                assertThat(locate(Conditionals.best(), priors, confinement, count))
                        .isEqualTo(locate(new ScalarConditionals(), priors, confinement, count));
            }
        }
    }

    private double[] locate(Conditionals conditionals, Priors priors, int confinement, int count) {
        SplittableRandom random = new SplittableRandom(count);
        double[] logActive = observations.logActive().clone();
        logActive[41] = Double.NaN;
        Proposals batch =
                new Proposals(priors, new Regression(logActive, confinement, priors), observations.removals());
        double[] firstRise = new double[Proposals.CAPACITY];
        for (int i = 0; i < count; i++) {
            batch.sums.k[i] = Math.exp(random.nextDouble(-7, Math.log(10)));
            firstRise[i] = ConfinementSums.confinedTime(batch.sums.k[i], 1);
        }
        conditionals.setSums(batch.sums, firstRise, count, logActive, confinement);
        for (int i = 0; i < count; i++) {
            batch.lambda[i] = Math.exp(random.nextDouble(-6, 0));
            batch.set(i, Math.log(batch.lambda[i]), 1, random.nextDouble(), random.nextDouble());
        }
        conditionals.locateBeta(batch, count);
        Kernels.best().draw(batch.beta, count);
        conditionals.locateBrake(batch, count);
        Kernels.best().draw(batch.brake, count);
        conditionals.setSquares(batch, count);
        return Stream.of(batch.beta.values, batch.beta.inverseDensities, batch.brake.values, batch.squares)
                .flatMapToDouble(column -> Arrays.stream(column, 0, count))
                .toArray();
    }

    @Test
    void stepsAreDrawnInProportionToTheirMass() {
        double[] knots = {-3, -1, 0, 0.25, 4, 5};
        double[] masses = {0.5, 7, 1e-12, 2, 0.5};
        StepSampler sampler = new StepSampler(knots, masses, 10);
        int count = 1 << 16;
        double[] shares = new double[masses.length];
        for (long high = 0; high < count; high++) {
            shares[sampler.step(high << 48)] += 1.0 / count;
        }
        assertThat(shares).containsExactly(new double[] {0.05, 0.7, 0, 0.2, 0.05}, within(1e-4));
        assertThat(sampler.inverseDensity(3)).isEqualTo(3.75 / 0.2);
        long threeQuarters = 0xc0000000L;
        assertThat(sampler.point(0, threeQuarters)).isEqualTo(-1.5);
        assertThat(sampler.nearestKnot(0, threeQuarters)).isEqualTo(1);
        assertThat(sampler.nearestKnot(0, threeQuarters / 3)).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 15, 42, Posterior.UNCONFINED})
    void theMeanPathsFollowTheClosedForm(int confinement) {
        double[] ks = {1e-9, 0.004, 0.3, 9};
        Draws draws = new Draws(ks.length);
        for (int draw = 0; draw < ks.length; draw++) {
            draws.set(draw, 0.4, 0.08, 0.25 * ks[draw], 0.75 * ks[draw], 0);
        }
        Posterior posterior = new Posterior(observations, confinement, 1, draws, new Convergence(1, 1));
        MeanPaths paths = new MeanPaths(posterior, 1, false);
        for (int day = observations.lastDay() + 1; day < 100; day++) {
            paths.advance();
            for (int draw = 0; draw < ks.length; draw++) {
                int from = confinement == Posterior.UNCONFINED ? 0 : confinement;
                double u = day - from;
                double confined = confinement == Posterior.UNCONFINED ? 0 : u + Math.expm1(-ks[draw] * u) / ks[draw];
                assertThat(paths.logActive[draw])
                        .isCloseTo(observations.logActive()[from] + 0.32 * u - 0.3 * confined, within(1e-10));
            }
        }
    }

    @Test
    void movingTheConfinementBackGivesTheSumsOfTheDefinition() {
        double[] logActive = observations.logActive().clone();
        logActive[7] = logActive[30] = logActive[31] = Double.NaN;
        double[] k = {0.002, 0.07, 1, 10};
        EarlierConfinement earlier = new EarlierConfinement(k, logActive);
        for (int day = logActive.length - 2; day >= 0; day--) {
            earlier.stepBack();
            for (int i = 0; i < k.length && !Double.isNaN(logActive[day]); i++) {
                double hh = 0;
                double uh = 0;
                double zh = 0;
                for (int u = 1; day + u < logActive.length; u++) {
                    if (!Double.isNaN(logActive[day + u])) {
                        double h = u + Math.expm1(-k[i] * u) / k[i];
                        hh += h * h;
                        uh += u * h;
                        zh += (logActive[day + u] - logActive[day]) * h;
                    }
                }
                assertThat(earlier.sums.hh[i]).isCloseTo(hh, within(1e-10 * hh));
                assertThat(earlier.sums.uh[i]).isCloseTo(uh, within(1e-10 * uh));
                assertThat(earlier.sums.zh[i]).isCloseTo(zh, within(1e-10 * uh));
            }
        }
    }
}
