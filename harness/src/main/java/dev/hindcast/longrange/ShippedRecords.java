package dev.hindcast.longrange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.hindcast.model.outlook.WaveQuantity;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The track records of the study {@code scenarios/long-range.yaml}, as they stood on several days, so that an origin
 * within that study's time finds one that was known by then.
 */
public final class ShippedRecords {
    private static final Map<String, NavigableMap<LocalDate, List<TrackRecord.Entry>>> BY_MODEL = read();

    private ShippedRecords() {}

    /** The latest record of one of the study's models that was known on a day. */
    public static Optional<TrackRecord> knownOn(String model, LocalDate day) {
        return Optional.ofNullable(BY_MODEL.get(model))
                .map(records -> records.floorEntry(day))
                .map(record -> new TrackRecord(
                        model + " in the shipped study of COVID-19 cases, to " + record.getKey(),
                        record.getKey(),
                        List.copyOf(record.getValue())));
    }

    private static Map<String, NavigableMap<LocalDate, List<TrackRecord.Entry>>> read() {
        Map<String, NavigableMap<LocalDate, List<TrackRecord.Entry>>> records = new HashMap<>();
        try (InputStream in = requireNonNull(ShippedRecords.class.getResourceAsStream("track-records.csv"));
                CsvReader<NamedCsvRecord> rows =
                        CsvReader.builder().ofNamedCsvRecord(new String(in.readAllBytes(), UTF_8))) {
            for (NamedCsvRecord row : rows) {
                records.computeIfAbsent(row.getField("model"), model -> new TreeMap<>())
                        .computeIfAbsent(LocalDate.parse(row.getField("known_on")), day -> new ArrayList<>())
                        .add(entry(row));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return records;
    }

    private static TrackRecord.Entry entry(NamedCsvRecord row) {
        return new TrackRecord.Entry(
                WaveQuantity.of(row.getField("quantity")),
                WaveStage.valueOf(row.getField("stage").toUpperCase(Locale.ROOT)),
                Integer.parseInt(row.getField("n")),
                Integer.parseInt(row.getField("waves")),
                number(row, "error"),
                number(row, "baseline_error"),
                number(row, "coverage_95"),
                number(row, "coverage_95_at_most"),
                number(row, "withheld"),
                number(row, "upper_error"));
    }

    private static double number(NamedCsvRecord row, String column) {
        return row.getField(column).isEmpty() ? Double.NaN : Double.parseDouble(row.getField(column));
    }
}
