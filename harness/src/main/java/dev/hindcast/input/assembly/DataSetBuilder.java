package dev.hindcast.input.assembly;

import static java.util.Objects.requireNonNull;

import dev.hindcast.input.BadInputException;
import dev.hindcast.input.layout.Contents;
import dev.hindcast.input.layout.DataOptions;
import dev.hindcast.input.layout.RequestedValues;
import dev.hindcast.io.table.Limit;
import dev.hindcast.parallel.InOrder;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Quantity.Kind;
import dev.hindcast.series.Reports;
import dev.hindcast.series.Sampling;
import dev.hindcast.series.Series;
import dev.hindcast.series.Target;
import dev.hindcast.series.TargetChoice;
import dev.hindcast.series.TimeStep;
import dev.hindcast.text.Wording;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Joins what a scenario's files hold into series. */
final class DataSetBuilder {
    private final DataOptions options;
    private final TargetChoice choice;
    private final SortedMap<String, Map<Measure, Reports>> reports = new TreeMap<>();
    private final Map<String, Double> populations = new HashMap<>();
    private final Map<Path, TimeStep> steps = new HashMap<>();
    private final Set<String> renamed = new HashSet<>();
    private final List<DataSet.Source> sources = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> assumptions = new ArrayList<>();

    DataSetBuilder(DataOptions options, TargetChoice choice) {
        this.options = options;
        this.choice = choice;
    }

    /** Reads a file or a folder of snapshots, and keeps the measures that pass. */
    DataFile read(Path path, DataOptions given, RequestedValues wanted, Predicate<Measure> kept) {
        DataOptions own = given.with(given.dates().by(choice.period()));
        if (!Files.isDirectory(path)) {
            Future<String> checksum = InOrder.aside(() -> DataSet.checksum(path));
            try {
                DataFile file = DataFile.read(path, own, wanted);
                return add(path, InOrder.await(checksum), file, kept);
            } finally {
                checksum.cancel(true);
            }
        }
        SnapshotFiles files = SnapshotFiles.in(path, own);
        return add(path, files.checksum(), SnapshotFolder.read(files, own, wanted), kept);
    }

    DataFile add(Path path, String checksum, DataFile file, Predicate<Measure> kept) {
        ReportMaker maker = ReportMaker.of(file, options, choiceFor(file));
        long locationDays = 0;
        for (var location : file.locations().entrySet()) {
            Map<Measure, Reports> known =
                    reports.computeIfAbsent(location.getKey(), key -> new EnumMap<>(Measure.class));
            int span = 0;
            for (var held : location.getValue().values().entrySet()) {
                DatedValues values = held.getValue();
                if (kept.test(held.getKey()) && values.latest().size() > 0) {
                    known.put(held.getKey(), maker.reports(held.getKey(), values));
                    span = Math.max(span, values.lastDay() - values.firstDay() + 1);
                }
            }
            locationDays += span;
            if (!Double.isNaN(location.getValue().population())) {
                populations.putIfAbsent(location.getKey(), location.getValue().population());
            }
        }
        Limit.LOCATION_DAYS.check(locationDays, path);
        renamed.addAll(file.renamed());
        DataFile.Findings findings = file.findings();
        steps.put(path, maker.period().step());
        findings.warnings().forEach(warning -> warnings.add(path.getFileName() + ": " + warning));
        Stream.concat(findings.assumptions().stream(), maker.period().assumption().stream())
                .map(assumption -> path.getFileName() + ": " + assumption)
                .forEach(assumptions::add);
        List<String> understood = new ArrayList<>(List.of(findings.format(), findings.columns()));
        understood.addAll(findings.details());
        understood.add(maker.describe());
        sources.add(new DataSet.Source(path, checksum, understood));
        return file;
    }

    /** A file that the target was made from, together with another. */
    void addSource(Path path) {
        sources.add(new DataSet.Source(path, DataSet.checksum(path), List.of()));
    }

    /** {@code file} is the one at {@code path}, which holds the target. */
    DataSet build(Path path, DataFile file) {
        Measure measure = file.measure();
        Contents contents = file.contents();
        List<Reports> ofTarget = reports.values().stream()
                .map(measures -> measures.get(measure))
                .filter(Objects::nonNull)
                .toList();
        if (ofTarget.isEmpty()) {
            throw new BadInputException(
                    path, "every count of " + contents.target().name() + " is empty");
        }
        requireKind(path, file);
        Sampling sampling = Sampling.of(choiceFor(file), otherName(file), ofTarget, requireNonNull(steps.get(path)));
        requirePeriod(path, file, sampling);
        List<Series> series = new ArrayList<>();
        List<String> without = new ArrayList<>();
        reports.forEach((name, measures) -> {
            Series one = new Series(name, sampling, measures, populations.getOrDefault(name, Double.NaN));
            if (one.has(measure) && !one.isEmpty()) {
                series.add(one);
            } else {
                without.add(name);
            }
        });
        if (series.isEmpty()) {
            throw new BadInputException(
                    path,
                    "its dates make no whole "
                            + Wording.name(sampling.quantity().timeStep()) + " of "
                            + sampling.quantity().name()
                            + (sampling.quantity().timeStep() == TimeStep.MONTH
                                    ? "; a month needs all its days, so leave period out"
                                    : "; a week needs its last day, so if that is never reported, name one that is, as with --week-ends friday"));
        }
        if (!without.isEmpty()) {
            warnings.add("left out, for having no "
                    + choice.column().orElse(otherName(file).orElse(Wording.name(measure))) + ": "
                    + Wording.some(without, 5));
        }
        if (contents.subject() == Contents.Subject.OTHER
                && choice.column().isEmpty()
                && otherName(file).isEmpty()) {
            warnings.add(path.getFileName() + ": " + Wording.quote(contents.name()) + " is taken as "
                    + Wording.name(measure));
        }
        warnOfNames(file);
        warnings.addAll(0, assumptions);
        String summary = "Read " + path.getFileName() + " as "
                + ReportMaker.describe(file.kind(), sampling.reported()) + " of "
                + choice.column().or(() -> otherName(file)).orElse(Wording.name(measure)) + " in "
                + Wording.count(series.size(), "location")
                + (!sampling.sumsDays()
                        ? ""
                        : sampling.quantity().timeStep() == TimeStep.MONTH
                                ? ", in calendar months"
                                : ", in weeks that end on "
                                        + choice.weekEnds().getDisplayName(TextStyle.FULL, Locale.ENGLISH))
                + " ("
                + file.findings().columns() + ")";
        return new DataSet(
                sampling,
                List.copyOf(series),
                List.copyOf(sources),
                List.copyOf(warnings),
                List.copyOf(assumptions),
                Wording.printable(summary));
    }

    /** A week can lie in two months, so neither can be made from the other. */
    private static void requirePeriod(Path path, DataFile file, Sampling sampling) {
        TimeStep asked = sampling.quantity().timeStep();
        if (sampling.splitsWeeks()) {
            throw new BadInputException(
                    path,
                    "its reports are weekly, and weeks do not add up to months; forecast weeks, with --period week");
        }
        boolean labelled = file.dates().period().isPresent();
        if (sampling.reported() == TimeStep.MONTH && (asked == TimeStep.WEEK || (asked == TimeStep.DAY && labelled))) {
            throw new BadInputException(
                    path, "its reports are monthly, and cannot be split; forecast months, with --period month");
        }
    }

    /** Totals and new counts can be made from each other, and levels from neither. */
    private void requireKind(Path path, DataFile file) {
        boolean wantsLevel = choice.target() != Target.ACTIVE && choice.kind().equals(Optional.of(Kind.LEVEL));
        if (choice.kind().isPresent() && wantsLevel != (file.kind() == Kind.LEVEL)) {
            throw new BadInputException(
                    path,
                    "the target is not what counts says the values are: levels are neither running totals nor new counts. Leave counts out, and describe the column with --column NAME --kind KIND");
        }
    }

    /** Where no target is named, a file of deaths is read for them. */
    private TargetChoice choiceFor(DataFile file) {
        TargetChoice found = file.measure() == choice.target().measure()
                ? choice
                : new TargetChoice(
                        Target.DEATHS,
                        choice.column(),
                        choice.kind(),
                        choice.period(),
                        choice.weekEnds(),
                        choice.keepsDays());
        return otherName(file).isPresent() || file.kind() == Kind.LEVEL ? found.withoutKeepingDays() : found;
    }

    /** Values of which nothing is said are cases, unless they proved not to be running totals. */
    private Optional<String> otherName(DataFile file) {
        boolean other = switch (file.contents().subject()) {
            case MEASURE, LINE_LIST -> false;
            case OTHER -> true;
            case UNSAID ->
                file.kind() != Kind.TOTAL
                        && options.counts()
                                .filter(DataOptions.Counts.DAILY::equals)
                                .isEmpty();
        };
        return Optional.of(file.contents().name())
                .filter(name -> other && RequestedValues.of(choice, options).open());
    }

    private void warnOfNames(DataFile file) {
        for (String old : options.selection().rename().keySet()) {
            if (!renamed.contains(old)) {
                warnings.add("rename: " + Wording.unknown("location", old, reports.keySet()));
            }
        }
        LocationNames.lookAlikes(reports.keySet()).ifPresent(warnings::add);
        LocationNames.renamedMidway(file.targets(), file.kind()).ifPresent(warnings::add);
    }
}
