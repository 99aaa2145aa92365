package dev.hindcast.io.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.hindcast.input.BadInputException;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The table in a zip file that is not a workbook. */
final class ZippedTable {
    /** Text files come second, since beside a CSV file they are its notes. */
    private static final List<Pattern> NAMES = Stream.of("(csv|tsv|xlsx|parquet)(\\.gz)?", "txt|dat")
            .map(endings -> Pattern.compile("(?i)(.*/)?[^./~][^/]*\\.(" + endings + ")"))
            .toList();

    private ZippedTable() {}

    /** Empty if the zip holds no table. Of several, {@code sheet} names one. */
    static Optional<List<Rows.Reading>> readings(Path file, Rows.Choices choices) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
            List<String> tables = NAMES.stream()
                    .map(name -> zip.stream()
                            .map(ZipEntry::getName)
                            .filter(name.asMatchPredicate())
                            .toList())
                    .filter(some -> !some.isEmpty())
                    .findFirst()
                    .orElse(List.of());
            if (tables.isEmpty() || zip.getEntry("[Content_Types].xml") != null) {
                return Optional.empty();
            }
            Optional<String> chosen = choices.sheet().filter(tables::contains);
            if (tables.size() > 1 && chosen.isEmpty()) {
                throw new BadInputException(
                        file,
                        "it holds several tables: " + Wording.printable(Wording.some(tables, 6))
                                + ". Name one with --sheet NAME");
            }
            String name = chosen.orElse(tables.get(0));
            try (InputStream in = zip.getInputStream(zip.getEntry(name))) {
                Path saved = PipedFile.saved(in, name.replaceAll(".*/", "").replaceAll("[^\\w.-]", "_"), file);
                return Optional.of(Rows.ofOneTable(
                        saved, chosen.isEmpty() ? choices : new Rows.Choices(choices.encoding(), Optional.empty())));
            }
        } catch (ZipException damaged) {
            return Optional.empty();
        }
    }
}
