package dev.hindcast.hub.observed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.hindcast.hub.config.HubTarget;
import dev.hindcast.hub.table.HubTable;
import dev.hindcast.input.BadInputException;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the files of a hub's target data. */
final class TargetFiles {
    private static final List<String> STANDARD = List.of("time-series", "oracle-output");

    private TargetFiles() {}

    /**
     * The files or partitioned folders that may hold a target, the best first. A hub from before the standard names may
     * have one named after the target, or just one.
     */
    static List<Path> candidates(Path hub, HubTarget target, Predicate<Path> suits) {
        Path folder = hub.resolve("target-data");
        List<Path> present = Files.isDirectory(folder) ? below(folder, 1) : List.of();
        List<Path> standard = STANDARD.stream()
                .flatMap(name -> present.stream().filter(path -> stem(path).equals(name)))
                .toList();
        if (!standard.isEmpty()) {
            return standard;
        }
        List<Path> tables =
                present.stream().filter(HubTable::isTable).filter(suits).toList();
        List<Path> named = tables.stream()
                .filter(path -> Wording.bare(stem(path)).contains(Wording.bare(target.id())))
                .toList();
        List<Path> likely = named.isEmpty() ? tables : named;
        if (likely.size() != 1) {
            throw new BadInputException(
                    folder,
                    "it has no time-series or oracle-output; name the target data in a scenario, as in"
                            + " data: {hub: " + hub.getFileName() + ", file: "
                            + (likely.isEmpty() ? "FILE" : hub.getFileName() + "/target-data/" + name(likely.get(0)))
                            + "}");
        }
        return likely;
    }

    /** A file, or a folder's tables, each with the columns that folders such as {@code as_of=2024-01-06} stand for. */
    static Map<Path, Map<String, String>> partitions(Path source) {
        Map<Path, Map<String, String>> files = new LinkedHashMap<>();
        if (!Files.isDirectory(source)) {
            files.put(source, Map.of());
            return files;
        }
        for (Path file : below(source, Integer.MAX_VALUE)) {
            if (HubTable.isTable(file) && Files.isRegularFile(file)) {
                Map<String, String> columns = new HashMap<>();
                for (Path part : source.relativize(file.resolveSibling(""))) {
                    String[] pair = part.toString().split("=", 2);
                    if (pair.length == 2) {
                        columns.put(pair[0], unescaped(pair[1]));
                    }
                }
                files.put(file, columns);
            }
        }
        return files;
    }

    /** Arrow writes a space as %20, and leaves a plus as it is. */
    private static String unescaped(String text) {
        return URLDecoder.decode(text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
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
        return Files.isDirectory(path) || HubTable.isTable(path) ? name(path).replaceFirst("\\..*", "") : "";
    }
}
