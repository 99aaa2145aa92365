package dev.hindcast.scenario;

import dev.hindcast.input.BadInputException;
import dev.hindcast.result.Loss;
import dev.hindcast.result.TargetForm;
import dev.hindcast.score.LogOffset;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.TimeStep;
import dev.hindcast.text.Wording;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * A validated scenario.
 *
 * @param quantity the series that models forecast
 * @param form what is scored: that series, or a target that a hub makes from it
 * @param samples whether every model but a team gives trajectories
 * @param ceiling that no forecast of a built-in model passes; infinite if there is none
 * @param sweeps the ids of each sweep's models
 * @param leastShare of the baseline's targets, that a model must forecast to be ranked
 * @param levels the quantile levels that interval scores are taken over; empty for the usual 23
 * @param leftOut the default models that do not suit the target, and why
 * @param resolved every setting with its value, as {@code run.json} records it
 */
public record Scenario(
        Path file,
        String name,
        DataSource data,
        Quantity quantity,
        TargetForm form,
        boolean samples,
        Locations locations,
        Origins origins,
        int horizons,
        Map<LocationReference, LocalDate> confinement,
        Map<LocationReference, Double> population,
        long seed,
        Truth outcomes,
        Loss score,
        LogOffset logOffset,
        double ceiling,
        boolean longRange,
        double leastShare,
        List<Double> levels,
        List<ConfiguredModel> models,
        ConfiguredModel baseline,
        List<List<String>> sweeps,
        Map<String, String> leftOut,
        Map<String, Object> resolved) {

    public static final int MOST_HORIZONS = 28;

    /** Which locations take part; an empty {@code include} means all. */
    public record Locations(
            List<LocationReference> include, List<LocationReference> exclude, OptionalDouble totalAbove) {}

    /** Which periods are origins. With no threshold it is minus infinity; {@code step} counts periods. */
    public record Origins(
            double threshold,
            int minDays,
            boolean complete,
            Optional<LocalDate> from,
            Optional<LocalDate> to,
            int step) {
        /** The default of {@code min-days}: for weeks the sixth week, and for months the twelfth month. */
        public static int usualMinDays(TimeStep period) {
            return switch (period) {
                case DAY -> 16;
                case WEEK -> 42;
                case MONTH -> 365;
            };
        }

        /** Whether an origin is a whole number of steps from the first. */
        public boolean isOnStep(int origin, int first) {
            return (origin - first) % step == 0;
        }

        /** The same rules up to a day, whether or not an origin's outcomes are known. */
        public Origins upTo(LocalDate day) {
            return new Origins(threshold, minDays, false, from, Optional.of(day), step);
        }
    }

    /** Which version of a revised value forecasts are scored against. */
    public record Truth(boolean firstPublished, Optional<LocalDate> asOf) {
        static final Truth LATEST = new Truth(false, Optional.empty());
        static final Truth FIRST_PUBLISHED = new Truth(true, Optional.empty());

        public String describe() {
            return asOf.map(day -> "values as of " + day)
                    .orElse(firstPublished ? "first-published values" : "latest values");
        }
    }

    /** Whether the unit is arbitrary, as {@code log-offset: auto} says of a level. A count always has its unit. */
    public boolean isWithoutUnit() {
        return logOffset.alwaysScales() && quantity.kind() == Quantity.Kind.LEVEL;
    }

    /** Returns every model that a run needs, the baseline too, with members before what is made of them. */
    public List<ConfiguredModel> withMembers() {
        Map<Map<String, Object>, ConfiguredModel> byDefinition = new LinkedHashMap<>();
        Stream.concat(models.stream(), Stream.of(baseline))
                .flatMap(ConfiguredModel::withMembers)
                .forEach(model -> byDefinition.putIfAbsent(model.definition(), model));
        return List.copyOf(byDefinition.values());
    }

    /** The same, of one kind alone. */
    public <T extends ConfiguredModel> List<T> withMembers(Class<T> kind) {
        return withMembers().stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Returns the message for a model that was named but does not suit the target. */
    public static String unsupported(String model, Quantity quantity, String why) {
        return Wording.quote(model) + " cannot forecast the target " + quantity.name() + " ("
                + Wording.name(quantity.kind()) + ", by " + Wording.name(quantity.timeStep()) + "): " + why;
    }

    /** An error at a line of the scenario's file. */
    public BadInputException error(int line, String problem) {
        return new Scalars(file).error(line, problem);
    }

    /** The same study of only some models, the first of which stands in as the baseline. */
    public Scenario withOnly(List<ConfiguredModel> some) {
        return new Scenario(
                file,
                name,
                data,
                quantity,
                form,
                samples,
                locations,
                origins,
                horizons,
                confinement,
                population,
                seed,
                outcomes,
                score,
                logOffset,
                ceiling,
                longRange,
                leastShare,
                levels,
                some,
                some.get(0),
                sweeps,
                leftOut,
                resolved);
    }

    /** The name as one harmless path element. */
    public String folderName() {
        return name.replaceAll("[^\\p{L}\\p{N}._ -]|^\\.", "_");
    }
}
