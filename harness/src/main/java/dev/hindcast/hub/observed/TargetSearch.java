package dev.hindcast.hub.observed;

import static java.util.Objects.requireNonNull;

import dev.hindcast.hub.config.HubConfig;
import dev.hindcast.hub.config.HubTarget;
import dev.hindcast.input.BadInputException;
import dev.hindcast.text.Wording;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/**
 * Finds and reads one target's rows among a hub's target data. A time series with vintages is enough. Otherwise dated
 * snapshots give the vintages, and the undated table the latest values.
 */
final class TargetSearch {
    final List<TargetFiles.Source> used = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();

    private final HubConfig config;
    private final HubTarget target;
    private final TargetFiles files;
    private final SortedSet<String> otherTargets = new TreeSet<>();

    TargetSearch(HubConfig config, HubTarget target) {
        this.config = config;
        this.target = target;
        files = new TargetFiles(config.folder());
    }

    TargetRows inNamed(Path path) {
        return read(TargetFiles.Source.of(path, true)).orElseThrow(() -> hasNoValues(path));
    }

    TargetRows inHub() {
        Optional<TargetRows> latest = Optional.empty();
        for (TargetFiles.Source source : files.standard()) {
            latest = latest.or(() -> read(source));
        }
        if (latest.filter(TargetRows::hasVintages).isPresent()) {
            return latest.get();
        }
        TargetRows probe = new TargetRows(config, target);
        Map<Boolean, List<Path>> byDated = files.others().stream()
                .filter(file -> probe.suits(file, false))
                .collect(Collectors.partitioningBy(files::isDated));
        Optional<TargetRows> snapshots = joined(
                files.snapshots(requireNonNull(byDated.get(true))),
                (source, locations) -> warnings.add(relative(source.files().get(0))
                        + " and its like are not used where other snapshots cover the same locations: "
                        + Wording.some(locations, 5)));
        latest = latest.or(() -> undated(requireNonNull(byDated.get(false)), snapshots.isPresent()));
        if (snapshots.isEmpty() || latest.filter(TargetRows::hasVintages).isPresent()) {
            return latest.orElseThrow(this::nothingFound);
        }
        // Oracle output in several versions says nothing of which came after the snapshots.
        latest.filter(rows -> rows.lastDays.keySet().equals(Set.of(TargetRows.UNDATED)))
                .ifPresent(snapshots.get()::addLatest);
        return snapshots.get();
    }

    /** Joins the shallowest tables that have the target; if some are named after it, only those. */
    private Optional<TargetRows> undated(List<Path> tables, boolean canDoWithout) {
        List<Path> named = tables.stream()
                .filter(file -> Wording.bare(TargetFiles.name(file)).contains(Wording.bare(target.id())))
                .toList();
        Map<Integer, List<TargetFiles.Source>> byDepth = (named.isEmpty() ? tables : named)
                .stream()
                        .collect(Collectors.groupingBy(
                                Path::getNameCount,
                                TreeMap::new,
                                Collectors.mapping(file -> TargetFiles.Source.of(file, false), Collectors.toList())));
        for (List<TargetFiles.Source> sources : byDepth.values()) {
            List<Path> rivals = new ArrayList<>();
            Optional<TargetRows> rows = joined(sources, (source, locations) -> rivals.add(source.path()));
            if (!rivals.isEmpty()) {
                if (!canDoWithout) {
                    throw chooseOne(
                            "several of its tables could hold the same locations",
                            sources.stream().map(TargetFiles.Source::path).toList());
                }
                used.removeAll(sources);
                return Optional.empty();
            }
            if (rows.isPresent()) {
                return rows;
            }
        }
        return Optional.empty();
    }

    private Optional<TargetRows> joined(
            List<TargetFiles.Source> sources, BiConsumer<TargetFiles.Source, List<String>> onOverlap) {
        TargetRows all = new TargetRows(config, target);
        for (TargetFiles.Source source : sources) {
            read(source)
                    .map(all::join)
                    .filter(leftOut -> !leftOut.isEmpty())
                    .ifPresent(leftOut -> onOverlap.accept(source, leftOut));
        }
        return Optional.of(all).filter(rows -> !rows.lastDays.isEmpty());
    }

    private Optional<TargetRows> read(TargetFiles.Source source) {
        TargetRows rows = new TargetRows(config, target).read(source);
        otherTargets.addAll(rows.otherTargets);
        if (rows.lastDays.isEmpty()) {
            return Optional.empty();
        }
        used.add(source);
        return Optional.of(rows);
    }

    private BadInputException nothingFound() {
        return files.standard().isEmpty() && otherTargets.isEmpty()
                ? chooseOne("no table of it has a hub's columns", files.others())
                : hasNoValues(files.standard().stream()
                        .findFirst()
                        .map(TargetFiles.Source::path)
                        .orElse(files.folder()));
    }

    private BadInputException hasNoValues(Path source) {
        return new BadInputException(
                source,
                "it has no values of " + Wording.quote(target.id())
                        + (otherTargets.isEmpty() ? "" : ", only of " + Wording.some(otherTargets, 5))
                        + "; choose another --target, or name other target data as data.file");
    }

    private BadInputException chooseOne(String why, List<Path> tables) {
        String hub = TargetFiles.name(config.folder().toAbsolutePath().normalize());
        List<String> names = tables.stream().map(this::relative).toList();
        return new BadInputException(
                files.folder(),
                "it has no time-series or oracle-output"
                        + (names.isEmpty() ? "" : ", and " + why + " (" + Wording.some(names, 5) + ")")
                        + "; name the target data in a scenario beside the hub, as in data: {hub: " + hub + ", file: "
                        + (names.isEmpty() ? "FILE" : hub + "/target-data/" + names.get(0)) + "}");
    }

    private String relative(Path file) {
        return files.folder().relativize(file).toString().replace(File.separatorChar, '/');
    }
}
