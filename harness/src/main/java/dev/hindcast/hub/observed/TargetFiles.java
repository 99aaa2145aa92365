package dev.hindcast.hub.observed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.hindcast.input.BadInputException;
import dev.hindcast.input.assembly.DataSet;
import dev.hindcast.io.cell.SingleValues;
import dev.hindcast.io.cursor.TableCursor;
import dev.hindcast.text.Checksum;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the files of a hub's target data. */
final class TargetFiles {
    private static final String ORACLE = "oracle-output";
    private static final List<String> STANDARD = List.of("time-series", ORACLE);
    private static final Pattern DATE =
            Pattern.compile("(?<!\\d)((?:19|20)\\d\\d)([-_.]?)([01]\\d)\\2([0-3]\\d)(?!\\d)");

    /**
     * Files that belong together: one table, the partitions of one, or a series of snapshots.
     *
     * @param path the table, or a folder that holds the files
     * @param named whether the user named it
     */
    record Source(Path path, List<Path> files, boolean named) {
        static Source of(Path path, boolean named) {
            return new Source(path, Files.isDirectory(path) ? tablesBelow(path) : List.of(path), named);
        }

        /** Finds the current row's cell in the first of some columns that a file has, or that its folders stand for. */
        Optional<Supplier<String>> cell(TableCursor table, List<String> names) {
            int column = table.optional(names);
            return column >= 0
                    ? Optional.of(() -> table.text(column))
                    : names.stream()
                            .map(partitionOf(table.file())::get)
                            .filter(Objects::nonNull)
                            .findFirst()
                            .map(text -> () -> text);
        }

        /** Returns the columns that folders such as {@code as_of=2024-01-06} stand for. */
        private Map<String, String> partitionOf(Path file) {
            Map<String, String> columns = new HashMap<>();
            for (Path part : path.relativize(file.equals(path) ? path : file.resolveSibling(""))) {
                String[] pair = part.toString().split("=", 2);
                if (pair.length == 2) {
                    // Arrow writes a space as %20, and leaves a plus as it is.
                    columns.put(
                            pair[0],
                            URLDecoder.decode(
                                    pair[1].replaceAll("%(?!\\p{XDigit}{2})", "%25")
                                            .replace("+", "%2B"),
                                    UTF_8));
                }
            }
            return columns;
        }

        /** Returns the last date in a file's path below this source's, unless that is a partition's. */
        Optional<LocalDate> dateOf(Path file) {
            String name = path.relativize(file).toString();
            return DATE.matcher(name.contains("=") ? "" : name)
                    .results()
                    .reduce((earlier, later) -> later)
                    .flatMap(date -> SingleValues.date(date.group(1) + "-" + date.group(3) + "-" + date.group(4)));
        }

        String checksum() {
            return files.equals(List.of(path))
                    ? DataSet.checksum(path)
                    : Checksum.of(files.stream()
                            .map(file -> path.relativize(file) + DataSet.checksum(file))
                            .collect(Collectors.joining()));
        }
    }

    private final Source all;

    TargetFiles(Path hub) {
        Path folder = hub.resolve("target-data");
        all = new Source(folder, Files.isDirectory(folder) ? tablesBelow(folder) : List.of(), false);
    }

    Path folder() {
        return all.path();
    }

    /** Returns the tables or partitioned folders that have the hubverse's standard names, the time series first. */
    List<Source> standard() {
        return STANDARD.stream()
                .flatMap(name -> all.files().stream()
                        .map(this::topmost)
                        .distinct()
                        .filter(path -> stem(path).equals(name)))
                .map(path -> Source.of(path, false))
                .toList();
    }

    List<Source> oracles() {
        return standard().stream()
                .filter(source -> stem(source.path()).equals(ORACLE))
                .toList();
    }

    /** Returns the other tables, at any depth, the shallowest first. */
    List<Path> others() {
        return all.files().stream()
                .filter(file -> !STANDARD.contains(stem(topmost(file))))
                .sorted(Comparator.comparingInt(Path::getNameCount))
                .toList();
    }

    boolean isDated(Path file) {
        return all.dateOf(file).isPresent();
    }

    /** Groups dated files whose paths differ only in the date, the longest series first. */
    List<Source> snapshots(List<Path> dated) {
        return dated.stream()
                .collect(Collectors.groupingBy(
                        file -> DATE.matcher(folder().relativize(file).toString())
                                .replaceAll(""),
                        TreeMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(files -> -files.size()))
                .map(files -> new Source(undatedFolderOf(files.get(0)), files, false))
                .toList();
    }

    private Path undatedFolderOf(Path file) {
        Path folder = requireNonNull(file.getParent());
        return isDated(folder) ? undatedFolderOf(folder) : folder;
    }

    private Path topmost(Path file) {
        return folder().resolve(folder().relativize(file).getName(0));
    }

    private static List<Path> tablesBelow(Path folder) {
        return below(folder, Integer.MAX_VALUE).stream()
                .filter(file -> TableCursor.isTable(file) && Files.isRegularFile(file))
                .toList();
    }

    static List<Path> below(Path folder, int depth) {
        try (Stream<Path> walk = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
            return walk.skip(1).sorted().toList();
        } catch (IOException e) {
            throw new BadInputException(folder, "cannot read it: " + Wording.cause(e));
        } catch (UncheckedIOException e) {
            throw new BadInputException(folder, "cannot read it: " + Wording.cause(requireNonNull(e.getCause())));
        }
    }

    static String name(Path path) {
        return String.valueOf(path.getFileName());
    }

    private static String stem(Path path) {
        return name(path).replaceFirst("\\..*", "");
    }
}
