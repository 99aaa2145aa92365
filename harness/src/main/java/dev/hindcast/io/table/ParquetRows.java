package dev.hindcast.io.table;

import dev.hindcast.input.BadInputException;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a Parquet file, as the text that a CSV file would hold: the column names on line 1, a null as an empty
 * cell, a date as 2020-03-31. Nested and repeated columns are left out.
 */
public final class ParquetRows implements Rows {
    private record Parquet(Path file, int mostRows, List<String> warnings) implements Reading {
        @Override
        public Rows open() throws IOException {
            return ParquetRows.open(file);
        }

        @Override
        public String describe() {
            return "Parquet";
        }
    }

    private static final int ROWS_LOOKED_AT = 400;

    private final Path file;
    private final ParquetFileReader reader;
    private final List<ColumnDescriptor> columns;
    private final Map<String, ZoneId> zones;
    private final ParquetColumn[] cursors;
    private long leftInGroup;
    private int line;

    /** Opens the file, after holding what its footer declares to the limits. */
    public static ParquetRows open(Path file) throws IOException {
        TextFile.head(file);
        ParquetReadOptions options = ParquetReadOptions.builder(new PlainParquetConfiguration())
                .withCodecFactory(new ParquetCodecs(file))
                .usePageChecksumVerification()
                .build();
        ParquetFileReader reader;
        try {
            reader = ParquetFileReader.open(new LocalInputFile(file), options);
        } catch (IOException | RuntimeException e) {
            throw new BadInputException(file, "not a whole Parquet file; fetch or write it again");
        }
        try {
            return new ParquetRows(file, reader);
        } catch (BadInputException e) {
            reader.close();
            throw e;
        }
    }

    static Reading reading(Path file) throws IOException {
        try (ParquetRows rows = open(file)) {
            return new Parquet(file, (int) rows.reader.getRecordCount() + 1, rows.doubtfulDays());
        }
    }

    /** Reads over a year of daily rows, as a zone may be at UTC for the winter. */
    private List<String> doubtfulDays() {
        boolean hasInstants = columns.stream()
                .map(ColumnDescriptor::getPrimitiveType)
                .anyMatch(type -> type.getPrimitiveTypeName() == PrimitiveTypeName.INT96
                        || type.getLogicalTypeAnnotation() instanceof TimestampLogicalTypeAnnotation);
        for (boolean more = hasInstants; more && line < ROWS_LOOKED_AT; ) {
            more = next() != null;
        }

        return IntStream.range(0, cursors.length)
                .filter(i -> line > 1 && cursors[i].mayBeADayEarly)
                .mapToObj(i -> "the times in " + Wording.quote(columns.get(i).getPath()[0])
                        + " give their day in UTC, as the file names no local zone;"
                        + " if they are local midnights they are a day early, so write them as dates")
                .toList();
    }

    private ParquetRows(Path file, ParquetFileReader reader) {
        this.file = file;
        this.reader = reader;
        zones = ArrowZones.in(reader.getFileMetaData().getKeyValueMetaData());
        columns = reader.getFileMetaData().getSchema().getColumns().stream()
                .filter(column -> column.getPath().length == 1 && column.getMaxRepetitionLevel() == 0)
                .toList();
        cursors = new ParquetColumn[columns.size()];
        Limit.ROWS.check(reader.getRecordCount(), file);
        Limit.COLUMNS.check(columns.size(), file);
        Limit.PARQUET_CELLS.check(reader.getRecordCount() * columns.size(), file);
    }

    @Override
    public @Nullable Row next() {
        if (line == 0) {
            return new Row(
                    ++line, columns.stream().map(column -> column.getPath()[0]).toList());
        }
        try {
            while (leftInGroup > 0 || nextGroup()) {
                leftInGroup--;
                line++;
                String[] cells = new String[cursors.length];
                Arrays.setAll(cells, i -> cursors[i].next());
                Row row = new Row(line, Arrays.asList(cells));
                if (row.width() > 0) {
                    return row;
                }
            }
            return null;
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new BadInputException(
                    file, line, "the Parquet file is damaged (" + e.getMessage() + "); fetch or write it again");
        }
    }

    private boolean nextGroup() throws IOException {
        PageReadStore group = reader.readNextRowGroup();
        if (group == null) {
            return false;
        }
        Arrays.setAll(
                cursors,
                i -> new ParquetColumn(
                        file,
                        columns.get(i),
                        group.getPageReader(columns.get(i)),
                        zones.getOrDefault(columns.get(i).getPath()[0], ZoneOffset.UTC)));
        leftInGroup = group.getRowCount();
        return true;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
