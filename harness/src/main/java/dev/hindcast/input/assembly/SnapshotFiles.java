package dev.hindcast.input.assembly;

import dev.hindcast.input.BadInputException;
import dev.hindcast.input.layout.DataOptions;
import dev.hindcast.input.layout.DateColumn;
import dev.hindcast.io.table.Limit;
import dev.hindcast.text.Checksum;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables in a folder, each by the date in its name or in that of its own subfolder. */
record SnapshotFiles(Path folder, NavigableMap<LocalDate, Path> byDay, List<String> warnings) {
    private static final Pattern TABLE = Pattern.compile("(?i)[^.~].*\\.(csv|tsv|txt|xlsx|parquet)(\\.gz)?");
    private static final Pattern DATE = Pattern.compile(
            "(?<!\\d)(?:(?:19|20)\\d\\d([-_.]?)[01]\\d\\1[0-3]\\d|\\d\\d([-_.])\\d\\d\\2(?:19|20)\\d\\d)(?!\\d)");

    static SnapshotFiles in(Path folder, DataOptions options) {
        DateColumn dates = new DateColumn(folder, options);
        Map<Path, Integer> dated = new LinkedHashMap<>();
        List<String> undated = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder, 2, FileVisitOption.FOLLOW_LINKS)) {
            long bytes = 0;
            for (Path file : files.filter(SnapshotFiles::isTable).sorted().toList()) {
                String name = folder.relativize(file).toString();
                String date = "";
                for (Matcher matcher = DATE.matcher(name); matcher.find(); ) {
                    date = matcher.group().replace('_', '-'); // the last, of a name such as 2020-01-01_to_2020-06-30
                }
                int id = dates.add(date, 1);
                if (id < 0) {
                    undated.add(name);
                } else {
                    dated.put(file, id);
                    bytes += Files.size(file);
                }
            }
            Limit.FILE_BYTES.check(bytes, folder);
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(folder, "cannot list it: " + e.getMessage());
        }
        Limit.SNAPSHOTS.check(dated.size(), folder);
        if (dated.isEmpty()) {
            throw new BadInputException(
                    folder,
                    "a folder, but with no table that is named for a day, such as"
                            + " 2020-03-31.csv; name its snapshots so, or give one file");
        }
        int[] days = dates.resolve();
        NavigableMap<LocalDate, Path> byDay = new TreeMap<>();
        dated.forEach((file, id) -> {
            Path other = byDay.put(LocalDate.ofEpochDay(days[id]), file);
            if (other != null) {
                throw new BadInputException(
                        folder,
                        folder.relativize(other) + " and " + folder.relativize(file)
                                + " are snapshots of the same day; move one out of the folder");
            }
        });
        return new SnapshotFiles(
                folder,
                byDay,
                undated.isEmpty()
                        ? List.of()
                        : List.of("left out, for having no date in their names: " + Wording.some(undated, 5)));
    }

    private static boolean isTable(Path file) {
        return TABLE.matcher(String.valueOf(file.getFileName())).matches() && Files.isRegularFile(file);
    }

    /** Of the days and the contents, which are all that the results depend on. */
    String checksum() {
        return Checksum.of(byDay.entrySet().stream()
                .map(file -> file.getKey() + " " + DataSet.checksum(file.getValue()) + "\n")
                .collect(Collectors.joining()));
    }
}
