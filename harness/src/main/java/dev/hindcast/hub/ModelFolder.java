package dev.hindcast.hub;

import dev.hindcast.hub.config.HubConfig;
import dev.hindcast.hub.config.HubTarget;
import dev.hindcast.hub.config.TaskColumns;
import dev.hindcast.hub.observed.LocationTable;
import dev.hindcast.hub.submission.Submission;
import dev.hindcast.hub.submission.SubmissionFormat;
import dev.hindcast.hub.table.HubTable;
import dev.hindcast.input.BadInputException;
import dev.hindcast.series.Quantity;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Where a model of the type {@code hub} finds its forecasts.
 *
 * @param path the model's own folder, or a hub that holds just one model
 * @param target the hub's name for the scenario's target
 * @param locations a table of the codes' names
 */
record ModelFolder(Path path, Optional<String> target, Optional<Path> locations) {
    ModelSubmissions read(Quantity quantity) {
        Map<String, String> names =
                locations.map(file -> LocationTable.read(file).names()).orElse(Map.of());
        List<Path> files = files();
        String name = target.orElse(TargetNames.of(quantity));
        SortedSet<String> others = new TreeSet<>();
        for (List<String> sought : TargetNames.sought(name, quantity)) {
            var format = new SubmissionFormat(TaskColumns.USUAL, new TreeMap<>(Map.of("target", sought)), false);
            Optional<Quantity.Period> unit = TargetNames.saysWeeks(sought.get(0))
                    ? Optional.of(Quantity.Period.WEEK)
                    : unitInConfiguration(files.get(0), sought);
            ModelSubmissions submissions = new ModelSubmissions(quantity, unit, names, locations);
            files.forEach(file -> submissions.add(file, Submission.read(file, format)));
            if (!submissions.isEmpty()) {
                return submissions;
            }
            others.addAll(submissions.otherTargets());
        }
        throw new BadInputException(
                path,
                "it has no forecasts of " + Wording.quote(name) + " for the " + Wording.name(quantity.period())
                        + "s after an origin"
                        + (others.isEmpty()
                                ? ""
                                : "; set target if one of these is the scenario's: " + Wording.some(others, 8)));
    }

    /** The time unit, if the file lies in a hub that states one. */
    private static Optional<Quantity.Period> unitInConfiguration(Path file, List<String> sought) {
        Path hub = file.toAbsolutePath().resolve("../../..").normalize();
        if (!HubConfig.isHub(hub)) {
            return Optional.empty();
        }
        try {
            List<HubTarget> targets = new HubConfig(hub).scorableTargets();
            return targets.stream()
                    .filter(one -> targets.size() == 1 || sought.contains(one.id()))
                    .findFirst()
                    .flatMap(HubTarget::period);
        } catch (BadInputException unusable) {
            return Optional.empty(); // the files serve without it, with a warning if the unit matters
        }
    }

    private List<Path> files() {
        Path output = path.resolve("model-output");
        try (Stream<Path> walk =
                Files.walk(Files.isDirectory(output) ? output : path, 2, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> files = walk.filter(HubTable::isTable).sorted().toList();
            List<String> models = files.stream()
                    .map(file -> String.valueOf(file.getParent()))
                    .distinct()
                    .toList();
            if (models.size() != 1) {
                throw new BadInputException(
                        path,
                        models.isEmpty()
                                ? "it has no CSV or Parquet files"
                                : "it holds several models; rank them all with data.hub, or set path to one of "
                                        + Wording.some(models, 5));
            }
            return files;
        } catch (IOException e) {
            throw new BadInputException(path, "cannot read it: " + Wording.cause(e));
        }
    }
}
