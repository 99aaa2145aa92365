package dev.hindcast.scenario;

import dev.hindcast.hub.replay.Season;
import dev.hindcast.input.BadInputException;
import dev.hindcast.result.Loss;
import dev.hindcast.series.Quantity;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A validated scenario.
 *
 * @param leastShare of the baseline's targets, that a model must forecast to be ranked
 * @param hub the rounds that are replayed, if the data are a hub's
 * @param leftOut the default models that do not suit the target, and why
 * @param resolved every setting with its value, as {@code run.json} records it
 */
public record Scenario(
        Path file,
        String name,
        DataSource data,
        Quantity quantity,
        Locations locations,
        Origins origins,
        int horizons,
        Map<LocationReference, LocalDate> confinement,
        Map<LocationReference, Double> population,
        long seed,
        Truth outcomes,
        Loss score,
        boolean longRange,
        double leastShare,
        Optional<Season> hub,
        List<ConfiguredModel> models,
        ConfiguredModel baseline,
        Map<String, String> leftOut,
        Map<String, Object> resolved) {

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
                locations,
                origins,
                horizons,
                confinement,
                population,
                seed,
                outcomes,
                score,
                longRange,
                leastShare,
                hub,
                some,
                some.get(0),
                leftOut,
                resolved);
    }

    /** The name as one harmless path element. */
    public String folderName() {
        return name.replaceAll("[^\\p{L}\\p{N}._ -]|^\\.", "_");
    }
}
