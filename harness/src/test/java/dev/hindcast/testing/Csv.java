package dev.hindcast.testing;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Reads a table by column name, with a parser other than the code that wrote it. */
public final class Csv {
    public record Line(NamedCsvRecord record) {
        public String get(String column) {
            return record.getField(column);
        }

        public double number(String column) {
            return get(column).isEmpty()
                    ? Double.NaN
                    : Double.parseDouble(get(column).replace("Inf", "Infinity"));
        }

        public List<String> all(String... columns) {
            return Arrays.stream(columns).map(this::get).toList();
        }
    }

    private Csv() {}

    public static List<Line> read(Path file) {
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(file)) {
            return reader.stream().map(Line::new).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The lines with these values in these columns, given in turn. */
    public static List<Line> where(List<Line> lines, Object... columnsAndValues) {
        return lines.stream()
                .filter(line -> IntStream.range(0, columnsAndValues.length / 2)
                        .allMatch(i -> line.get((String) columnsAndValues[2 * i])
                                .equals(columnsAndValues[2 * i + 1].toString())))
                .toList();
    }

    public static Line only(List<Line> lines, Object... columnsAndValues) {
        List<Line> found = where(lines, columnsAndValues);
        assertThat(found).as(Arrays.toString(columnsAndValues)).hasSize(1);
        return found.get(0);
    }
}
