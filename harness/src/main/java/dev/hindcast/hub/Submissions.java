package dev.hindcast.hub;

import dev.hindcast.input.BadInputException;
import dev.hindcast.input.table.Row;
import dev.hindcast.model.Levels;
import dev.hindcast.numerics.Decimals;
import dev.hindcast.text.Formulas;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One model's forecasts of one target, read from files in the hubverse or the COVID-19 Forecast Hub layout. */
final class Submissions {
    private static final Pattern DAYS_AHEAD = Pattern.compile("\\d+ days? ahead (.+)");

    private record Key(String location, LocalDate origin) {}

    private final Map<Key, Submission> submissions = new HashMap<>();
    private final Map<String, String> names = new HashMap<>();
    private final SortedSet<String> otherTargets = new TreeSet<>();
    private final SortedSet<String> otherLevels = new TreeSet<>();
    private final List<Path> files = new ArrayList<>();
    private final String target;

    private Submissions(String target) {
        this.target = target;
    }

    static Submissions read(Path folder, Optional<String> named, String usual, Optional<Path> locations) {
        Submissions read = new Submissions(named.orElse(usual));
        Path current = locations.orElse(folder);
        try {
            if (locations.isPresent()) {
                HubFile.read(current, read::nameReader);
                read.files.add(current);
            }
            for (Path file : filesIn(folder)) {
                current = file;
                HubFile.read(file, read::forecastReader);
                read.files.add(file);
            }
        } catch (IOException e) {
            throw new BadInputException(current, "cannot read it: " + Wording.cause(e));
        }
        if (read.submissions.isEmpty()) {
            throw new BadInputException(
                    folder,
                    "it has no forecasts of " + Wording.quote(read.target) + " for the days after an origin"
                            + (read.otherTargets.isEmpty()
                                    ? ""
                                    : "; set target if one of these is the scenario's: "
                                            + Wording.some(read.otherTargets, 8)));
        }
        return read;
    }

    /** The folder may be the model's own, or a hub that holds just one model. */
    private static List<Path> filesIn(Path folder) throws IOException {
        Path output = folder.resolve("model-output");
        try (Stream<Path> walk = Files.walk(
                Files.isDirectory(output) ? output : folder, 2, java.nio.file.FileVisitOption.FOLLOW_LINKS)) {
            List<Path> files = walk.filter(file -> file.getFileName().toString().matches("(?i)[^.].*\\.csv(\\.gz)?"))
                    .sorted()
                    .toList();
            List<String> models = files.stream()
                    .map(file -> String.valueOf(file.getParent()))
                    .distinct()
                    .toList();
            if (models.size() != 1) {
                throw new BadInputException(
                        folder,
                        models.isEmpty()
                                ? "it has no CSV files"
                                : "it holds several models; set path to one of " + Wording.some(models, 5));
            }
            return files;
        }
    }

    private Consumer<Row> nameReader(HubFile file) {
        int code = file.required("location");
        int name = file.required("location_name");
        return row -> names.put(row.cell(code), row.cell(name));
    }

    private Consumer<Row> forecastReader(HubFile file) {
        int origin = file.required("reference_date", "origin_date", "forecast_date");
        int end = file.optional("target_end_date");
        // A weekly target's horizon does not count days.
        int horizon =
                end >= 0 ? -1 : file.required(target.matches("(?i).*\\b(wk|week).*") ? "target_end_date" : "horizon");
        int location = file.required("location");
        int kind = file.optional("target");
        int type = file.required("output_type", "type");
        int level = file.required("output_type_id", "quantile");
        int value = file.required("value");
        Map<String, Boolean> wanted = new HashMap<>();
        return row -> {
            if (kind >= 0 && !wanted.computeIfAbsent(row.cell(kind), this::isTarget)) {
                return;
            }
            LocalDate day = file.date(row, origin);
            long ahead =
                    end >= 0 ? ChronoUnit.DAYS.between(day, file.date(row, end)) : (long) file.number(row, horizon);
            int slot = slot(file, row, type, level);
            if (ahead < 1 || slot < 0) {
                return;
            }
            String code = Formulas.restore(row.cell(location));
            double number = file.number(row, value);
            double before = submissions
                    .computeIfAbsent(new Key(names.getOrDefault(code, code), day), key -> new Submission())
                    .put((int) ahead, slot, number);
            if (!Double.isNaN(before) && before != number) {
                throw file.error(row, "an earlier row gives this same forecast as " + Decimals.text(before));
            }
        };
    }

    private boolean isTarget(String written) {
        Matcher daysAhead = DAYS_AHEAD.matcher(written);
        String name = daysAhead.matches() ? daysAhead.group(1) : written;
        boolean same = Wording.bare(name).equals(Wording.bare(target));
        if (!same) {
            otherTargets.add(name);
        }
        return same;
    }

    private int slot(HubFile file, Row row, int type, int level) {
        return switch (row.cell(type).toLowerCase(Locale.ROOT)) {
            case "point", "median" -> Submission.POINT;
            case "mean" -> Submission.MEAN;
            case "quantile" -> {
                double given = file.number(row, level);
                if (!(given >= 0 && given <= 1)) {
                    throw file.error(row, "the level " + row.cell(level) + " is not between 0 and 1");
                }
                if (Levels.indexOf(given) < 0) {
                    otherLevels.add(row.cell(level));
                }
                yield Levels.indexOf(given);
            }
            default -> -1;
        };
    }

    Optional<Submission> find(String location, LocalDate origin) {
        return Optional.ofNullable(submissions.get(new Key(location, origin)));
    }

    Stream<Submission> all() {
        return submissions.values().stream();
    }

    List<Path> files() {
        return files;
    }

    List<String> notices() {
        List<String> notices = new ArrayList<>();
        if (!otherTargets.isEmpty()) {
            notices.add("other targets are passed over: " + Wording.some(otherTargets, 5));
        }
        if (!otherLevels.isEmpty()) {
            notices.add("levels that no other model has are left out: " + Wording.some(otherLevels, 8));
        }
        return notices;
    }
}
