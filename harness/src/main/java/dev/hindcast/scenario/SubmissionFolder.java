package dev.hindcast.scenario;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The settings of a model of the type {@code hub}: one team's submissions, scored against the scenario's own data.
 *
 * @param path the team's own folder, or a hub that holds just one team
 * @param target the hub's name for the scenario's target
 * @param locations a table of the codes' names
 * @param line of the model's entry in the scenario
 */
public record SubmissionFolder(
        Path path, Optional<String> target, Optional<Path> locations, Crossing crossing, int line) {
    static final String TYPE = "hub";
    static final String SUMMARY = "Forecasts read from a hubverse or COVID-19 Forecast Hub folder.";

    /** What to do with a forecast whose quantiles cross. */
    public enum Crossing {
        REFUSE,
        SORT
    }

    static SubmissionFolder read(Section settings) {
        Optional<Path> path = settings.path("path", "the folder of one model's CSV or Parquet files");
        Optional<String> target = settings.text("target", "the hub's name for the scenario's target");
        Optional<Path> locations =
                settings.path("locations", "a CSV file that gives each location code its location_name");
        Crossing crossing = settings.choice("crossing", Crossing.REFUSE, "what to do with quantiles that cross");
        if (path.isEmpty() || !Files.isDirectory(path.get())) {
            throw settings.invalid(
                    "path",
                    "must name a folder of hub files"
                            + path.map(p -> ", which " + p + " is not").orElse(""));
        }
        return new SubmissionFolder(path.get(), target, locations, crossing, settings.line("target"));
    }
}
