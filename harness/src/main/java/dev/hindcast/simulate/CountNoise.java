package dev.hindcast.simulate;

import dev.hindcast.input.BadInputException;
import dev.hindcast.text.Wording;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;

/**
 * A day's count around its mean m: negative binomial, with variance m + (spread m)^2.
 *
 * @param spread 0 for Poisson counts
 */
public record CountNoise(double spread) {
    private static final double LARGEST_SPREAD = 3;
    /** The Poisson sampler's limit. */
    private static final double LARGEST_MEAN = 1e9;

    /** From {@code poisson}, or the spread as a number. */
    public static CountNoise parse(String text) {
        double spread = text.equalsIgnoreCase("poisson") ? 0 : Parameters.parse(text);
        if (!(spread >= 0 && spread <= LARGEST_SPREAD)) {
            throw new BadInputException(
                    "--noise must be none, poisson, or a spread from 0 to 3 such as 0.2, not " + Wording.quote(text));
        }
        return new CountNoise(spread);
    }

    double count(double mean, UniformRandomProvider random) {
        double variance = spread * spread;
        double rate = variance == 0
                ? mean
                : mean
                        * AhrensDieterMarsagliaTsangGammaSampler.of(random, 1 / variance, variance)
                                .sample();
        if (rate > LARGEST_MEAN) {
            throw new BadInputException(
                    "a day's count passes a billion, too many for --noise; make the epidemic smaller");
        }
        return rate > 0 ? PoissonSampler.of(random, rate).sample() : 0;
    }
}
