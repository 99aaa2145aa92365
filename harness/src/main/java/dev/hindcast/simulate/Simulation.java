package dev.hindcast.simulate;

import static java.util.Objects.requireNonNull;

import dev.hindcast.input.BadInputException;
import dev.hindcast.numerics.Decimals;
import dev.hindcast.series.Measure;
import dev.hindcast.text.Wording;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/** One epidemic's expected course, from which any number of noisy locations can be drawn. */
public final class Simulation {
    private static final double LARGEST_TOTAL = 1e15;
    private static final String LOCATION = "Simulation";

    private final Parameters parameters;
    private final Map<Measure, double[]> expected;
    private final int days;

    /** {@code assignments} are of the form {@code NAME=VALUE}. */
    public Simulation(Family family, List<String> assignments, int days) {
        this.days = days;
        parameters = new Parameters(assignments);
        expected = family.totals(parameters, days);
        parameters.refuseUnknown();
        if (!expected.values().stream().flatMapToDouble(Arrays::stream).allMatch(total -> total < LARGEST_TOTAL)) {
            throw new BadInputException("the total passes 10^15 within " + Wording.count(days, "day")
                    + "; lower the growth rate, or --days");
        }
    }

    /** Every parameter with its value. */
    public String describe() {
        return parameters.describe();
    }

    /** A table of running totals. A location's noise depends on the seed and its number alone. */
    public String csv(LocalDate start, int locations, Optional<CountNoise> noise, long seed) {
        StringBuilder csv = new StringBuilder("date,location");
        expected.keySet().forEach(measure -> csv.append(',').append(Wording.name(measure)));
        csv.append('\n');
        SplitMix64 seeds = new SplitMix64(seed);
        for (int location = 1; location <= locations; location++) {
            UniformRandomProvider random = new SplitMix64(seeds.nextLong());
            Map<Measure, double[]> totals = noise.map(own -> draw(own, random)).orElse(expected);
            String name = locations == 1 ? LOCATION : LOCATION + " " + location;
            for (int day = 0; day < days; day++) {
                csv.append(start.plusDays(day)).append(',').append(name);
                for (double[] column : totals.values()) {
                    csv.append(',').append(Decimals.text(column[day]));
                }
                csv.append('\n');
            }
        }
        return csv.toString();
    }

    private Map<Measure, double[]> draw(CountNoise noise, UniformRandomProvider random) {
        Map<Measure, double[]> drawn = new EnumMap<>(Measure.class);
        expected.forEach((measure, means) -> {
            double[] totals = new double[days];
            totals[0] = Math.rint(means[0]);
            for (int day = 1; day < days; day++) {
                double mean = means[day] - means[day - 1];
                totals[day] = totals[day - 1]
                        + (measure == Measure.RECOVERED
                                ? removals(mean, day, cases(drawn), totals, noise, random)
                                : noise.count(mean, random));
            }
            drawn.put(measure, totals);
        });
        return drawn;
    }

    /** In proportion to the active cases that were drawn, which would else drift off or fall below 0. */
    private double removals(
            double mean, int day, double[] cases, double[] removed, CountNoise noise, UniformRandomProvider random) {
        double expectedActive = cases(expected)[day - 1] - requireNonNull(expected.get(Measure.RECOVERED))[day - 1];
        double share = expectedActive > 0 ? (cases[day - 1] - removed[day - 1]) / expectedActive : 0;
        return Math.min(noise.count(mean * share, random), cases[day] - removed[day - 1]);
    }

    private static double[] cases(Map<Measure, double[]> totals) {
        return requireNonNull(totals.get(Measure.CASES));
    }
}
