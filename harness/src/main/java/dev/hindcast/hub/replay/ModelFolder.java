package dev.hindcast.hub.replay;

import dev.hindcast.hub.TargetNames;
import dev.hindcast.hub.config.HubConfig;
import dev.hindcast.hub.config.HubTarget;
import dev.hindcast.hub.config.TaskColumns;
import dev.hindcast.hub.observed.LocationTable;
import dev.hindcast.hub.submission.Findings;
import dev.hindcast.hub.submission.Submission;
import dev.hindcast.hub.submission.SubmissionFormat;
import dev.hindcast.input.BadInputException;
import dev.hindcast.input.assembly.DataSet;
import dev.hindcast.io.cursor.TableCursor;
import dev.hindcast.scenario.SubmissionFolder;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Sampling;
import dev.hindcast.series.Series;
import dev.hindcast.series.TimeStep;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The submissions of a model of the type {@code hub}, which come without a hub's list of rounds. */
final class ModelFolder {
    private final SubmissionFolder settings;
    private final Path path;
    private final Sampling sampling;
    private final List<Path> files;
    private final SortedSet<String> unmatchedCodes = new TreeSet<>();
    private final InferredRounds rounds;

    ModelFolder(SubmissionFolder settings, DataSet data) {
        this.settings = settings;
        path = settings.path();
        sampling = data.sampling();
        files = files();
        Map<String, String> names = settings.locations()
                .map(file -> LocationTable.read(file).names())
                .orElse(Map.of());
        Set<String> known = data.series().stream().map(Series::location).collect(Collectors.toSet());
        rounds = read(code -> {
            Optional<String> location = Stream.of(names.getOrDefault(code, code), code)
                    .filter(known::contains)
                    .findFirst();
            if (location.isEmpty()) {
                unmatchedCodes.add(code);
            }
            return location.orElse(code);
        });
    }

    private InferredRounds read(UnaryOperator<String> locationOfCode) {
        Quantity quantity = sampling.quantity();
        String name = settings.target().orElse(TargetNames.of(quantity));
        SortedSet<String> others = new TreeSet<>();
        for (List<String> sought : TargetNames.sought(name, quantity)) {
            var format = new SubmissionFormat(TaskColumns.USUAL, new TreeMap<>(Map.of("target", sought)), false);
            Optional<TimeStep> unit = TargetNames.saysWeeks(sought.get(0))
                    ? Optional.of(TimeStep.WEEK)
                    : unitInConfiguration(files.get(0), sought);
            InferredRounds found = new InferredRounds(quantity, unit, locationOfCode);
            files.forEach(file -> found.add(file, Submission.read(file, format)));
            if (!found.isEmpty()) {
                return found;
            }
            others.addAll(found.otherTargets());
        }
        throw new BadInputException(
                path,
                "it has no forecasts of " + Wording.quote(name) + " for the " + Wording.name(quantity.timeStep())
                        + "s after an origin"
                        + (others.isEmpty()
                                ? ""
                                : "; set target if one of these is the scenario's: " + Wording.some(others, 8)));
    }

    List<String> checksums() {
        return Stream.concat(settings.locations().stream(), files.stream())
                .map(DataSet::checksum)
                .toList();
    }

    Placement.Repair repair() {
        return settings.crossing() == SubmissionFolder.Crossing.SORT
                ? Placement.Repair.SORT_AND_CLIP
                : Placement.Repair.CLIP;
    }

    Optional<Placement.Entry> at(int origin, int horizons) {
        return Optional.of(rounds.at(sampling.timeline(), origin, horizons))
                .filter(predictions -> !predictions.isEmpty())
                .map(predictions -> new Placement.Entry(
                        sampling.timeline().originDay(origin),
                        new Submission(predictions, new Findings(), Optional.empty()),
                        List.of(),
                        new SubmissionFormat(TaskColumns.USUAL, Collections.emptySortedMap(), false)));
    }

    /** Returns what does not fit between the submissions and the data. */
    List<String> warnings(Placement.Placed placed) {
        List<String> warnings = new ArrayList<>(rounds.warnings());
        Findings found = placed.findings();
        long crossed = found.total(Findings.Kind.CROSSING);
        if (crossed > 0) {
            warnings.add("the quantiles cross in " + Wording.count(crossed, "forecast")
                    + (repair() == Placement.Repair.CLIP
                            ? ", which are refused; crossing: sort would keep them"
                            : ", which are sorted"));
        }
        long broken = found.total(Findings.Kind.BROKEN_TRAJECTORIES);
        if (broken > 0) {
            warnings.add("the samples of " + Wording.count(broken, "forecast")
                    + " do not form whole trajectories, and have no energy score");
        }
        if (!unmatchedCodes.isEmpty()) {
            warnings.add("not scored, as they match no location of the data"
                    + settings.locations()
                            .map(file -> ", by themselves or through " + file.getFileName())
                            .orElse(" (locations can name a file that does)")
                    + ": " + Wording.count(unmatchedCodes.size(), "code") + ", " + Wording.some(unmatchedCodes, 8));
        }
        long farBelow = found.total(Findings.Kind.FAR_BELOW_LAST);
        long raised = farBelow + found.total(Findings.Kind.BELOW_LAST) + found.total(Findings.Kind.NEGATIVE);
        if (raised > 0) {
            warnings.add(Wording.count(raised, "forecast") + " of " + placed.predictions()
                    + (sampling.quantity().kind() == Quantity.Kind.TOTAL
                            ? " raised to the last total, in whole or in part"
                            : " clipped at 0")
                    + (2 * farBelow > placed.predictions()
                            ? "; most are below half of it, so they may be new counts: see target: new-cases"
                            : ""));
        }
        if (placed.predictions() == 0) {
            warnings.add("none of its forecasts is for an origin, location and date of this scenario; "
                    + rounds.describeDates());
        }
        return warnings;
    }

    /** The time unit, if the file lies in a hub that states one. */
    private static Optional<TimeStep> unitInConfiguration(Path file, List<String> sought) {
        Path hub = file.toAbsolutePath().resolve("../../..").normalize();
        if (!HubConfig.isHub(hub)) {
            return Optional.empty();
        }
        try {
            List<HubTarget> targets = new HubConfig(hub).seriesTargets();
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
            List<Path> files = walk.filter(TableCursor::isTable).sorted().toList();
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
