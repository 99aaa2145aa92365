package dev.hindcast.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;

/** The days from infection to a registered event: one random time, or the sum of several independent ones. */
public record Delay(List<Stage> stages) {
    private static final Pattern STAGE = Pattern.compile(
            "\\s*(lognormal|gamma)\\s*\\(\\s*(-?\\d*\\.?\\d+)\\s*,\\s*(\\d*\\.?\\d+)\\s*\\)\\s*",
            Pattern.CASE_INSENSITIVE);

    /** A log-normal time by (mu, sigma), or a gamma time by (mean, coefficient of variation). */
    public record Stage(boolean gamma, double centre, double spread) {
        RealDistribution distribution() {
            return gamma
                    ? new GammaDistribution(null, 1 / (spread * spread), centre * spread * spread)
                    : new LogNormalDistribution(null, centre, spread);
        }
    }

    /** Reads a sum such as {@code lognormal(1.621, 0.418) + gamma(18.8, 0.45)}; empty if it is not one. */
    public static Optional<Delay> parse(String text) {
        List<Stage> stages = new ArrayList<>();
        for (String term : text.split("\\+", -1)) {
            Matcher matcher = STAGE.matcher(term);
            if (!matcher.matches()) {
                return Optional.empty();
            }
            Stage stage = new Stage(
                    matcher.group(1).equalsIgnoreCase("gamma"),
                    Double.parseDouble(matcher.group(2)),
                    Double.parseDouble(matcher.group(3)));
            if (stage.spread() <= 0 || (stage.gamma() && stage.centre() <= 0)) {
                return Optional.empty();
            }
            stages.add(stage);
        }
        return Optional.of(new Delay(List.copyOf(stages)));
    }

    public double mean() {
        return stages.stream()
                .mapToDouble(stage -> stage.distribution().getNumericalMean())
                .sum();
    }
}
