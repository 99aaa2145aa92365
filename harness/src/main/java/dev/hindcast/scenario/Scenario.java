package dev.hindcast.scenario;

import dev.hindcast.input.BadInputException;
import dev.hindcast.result.Loss;
import dev.hindcast.series.Target;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A validated scenario.
 *
 * @param resolved every setting with its value, as {@code run.json} records it
 */
public record Scenario(
        Path file,
        String name,
        DataSource data,
        Target target,
        Locations locations,
        Origins origins,
        int horizons,
        Map<LocationReference, LocalDate> confinement,
        Map<LocationReference, Double> population,
        long seed,
        Truth outcomes,
        Loss score,
        List<ConfiguredModel> models,
        ConfiguredModel baseline,
        Map<String, Object> resolved) {

    /** Which locations take part; an empty {@code include} means all. */
    public record Locations(
            List<LocationReference> include, List<LocationReference> exclude, OptionalDouble totalAbove) {}

    /** Which days are origins. */
    public record Origins(
            double threshold,
            int minDays,
            boolean complete,
            Optional<LocalDate> from,
            Optional<LocalDate> to,
            int step) {}

    /** Which version of a revised value forecasts are scored against. */
    public enum Truth {
        LATEST,
        FIRST_PUBLISHED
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
                target,
                locations,
                origins,
                horizons,
                confinement,
                population,
                seed,
                outcomes,
                score,
                some,
                some.get(0),
                resolved);
    }

    /** The name as one harmless path element. */
    public String folderName() {
        return name.replaceAll("[^\\p{L}\\p{N}._ -]|^\\.", "_");
    }
}
