package dev.hindcast.input.table;

import dev.hindcast.input.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.LocalInputFile;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a Parquet file, as the text that a CSV file would hold: the column names on line 1, a null as an empty
 * cell, a date as 2020-03-31. Nested and repeated columns are left out.
 */
public final class ParquetRows implements Rows {
    private record Parquet(Path file, int mostRows) implements Reading {
        @Override
        public Rows open() throws IOException {
            return ParquetRows.open(file);
        }

        @Override
        public String describe() {
            return "Parquet";
        }
    }

    private final Path file;
    private final ParquetFileReader reader;
    private final List<ColumnDescriptor> columns;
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
            return new Parquet(file, (int) rows.reader.getRecordCount() + 1);
        }
    }

    private ParquetRows(Path file, ParquetFileReader reader) {
        this.file = file;
        this.reader = reader;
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
        Arrays.setAll(cursors, i -> new ParquetColumn(file, columns.get(i), group.getPageReader(columns.get(i))));
        leftInGroup = group.getRowCount();
        return true;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
