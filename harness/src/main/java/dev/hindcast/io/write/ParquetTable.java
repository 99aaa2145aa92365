package dev.hindcast.io.write;

import static java.util.Objects.requireNonNull;

import dev.hindcast.numerics.Decimals;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.conf.ParquetConfiguration;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.Util;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;

/**
 * A Parquet file that takes rows of strings, dates, integers and doubles. A NaN is written as null. Pages are not
 * compressed: names and dates shrink in dictionaries, the numbers hardly would, and no codec's version can change a byte.
 */
public final class ParquetTable implements Closeable {
    /** The type of a column, and so of its cells: String, LocalDate, Integer or Double. */
    public enum ColumnType {
        TEXT,
        DATE,
        INTEGER,
        DOUBLE
    }

    /** What is held in memory before it is written. */
    private static final long ROW_GROUP_BYTES = 32L << 20;

    /** The footer's length and the magic number. */
    private static final int TAIL_BYTES = 8;

    private final Path file;
    private final ParquetWriter<List<Object>> writer;

    /** {@code mark} goes into the footer as a key. */
    public ParquetTable(Path file, List<String> columns, Function<String, ColumnType> types, String mark)
            throws IOException {
        this.file = file;
        MessageType schema = new MessageType(
                "table",
                columns.stream()
                        .map(column -> typeOf(column, types.apply(column)))
                        .toList());
        writer = new Builder(file, new Rows(schema, mark))
                .withConf(new PlainParquetConfiguration())
                .withRowGroupSize(ROW_GROUP_BYTES)
                .build();
    }

    private static Type typeOf(String column, ColumnType type) {
        return switch (type) {
            case TEXT ->
                Types.optional(PrimitiveTypeName.BINARY)
                        .as(LogicalTypeAnnotation.stringType())
                        .named(column);
            case DATE ->
                Types.optional(PrimitiveTypeName.INT32)
                        .as(LogicalTypeAnnotation.dateType())
                        .named(column);
            case INTEGER -> Types.optional(PrimitiveTypeName.INT32).named(column);
            case DOUBLE -> Types.optional(PrimitiveTypeName.DOUBLE).named(column);
        };
    }

    public void add(List<Object> row) {
        try {
            writer.write(row);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        writer.close();
        sortEncodings();
    }

    /** The library lists each column's encodings in the order of their identity hashes, which differs from run to run. */
    private void sortEncodings() throws IOException {
        try (RandomAccessFile written = new RandomAccessFile(file.toFile(), "rw")) {
            written.seek(written.length() - TAIL_BYTES);
            byte[] footer = new byte[Integer.reverseBytes(written.readInt())];
            long start = written.length() - TAIL_BYTES - footer.length;
            written.seek(start);
            written.readFully(footer);
            FileMetaData metadata = Util.readFileMetaData(new ByteArrayInputStream(footer));
            metadata.getRow_groups().stream()
                    .flatMap(group -> group.getColumns().stream())
                    .forEach(column -> Collections.sort(column.getMeta_data().getEncodings()));
            ByteArrayOutputStream sorted = new ByteArrayOutputStream(footer.length);
            Util.writeFileMetaData(metadata, sorted);
            written.seek(start);
            written.write(sorted.toByteArray());
        }
    }

    private static final class Rows extends WriteSupport<List<Object>> {
        private final MessageType schema;
        private final String mark;
        private @Nullable RecordConsumer consumer;

        Rows(MessageType schema, String mark) {
            this.schema = schema;
            this.mark = mark;
        }

        @Override
        public WriteContext init(ParquetConfiguration configuration) {
            return new WriteContext(schema, Map.of(mark, "1"));
        }

        @Override
        @SuppressWarnings("deprecation") // still abstract
        public WriteContext init(Configuration configuration) {
            return init(new PlainParquetConfiguration());
        }

        @Override
        public void prepareForWrite(RecordConsumer into) {
            consumer = into;
        }

        @Override
        public void write(List<Object> row) {
            RecordConsumer out = requireNonNull(consumer);
            out.startMessage();
            for (int column = 0; column < row.size(); column++) {
                Object cell = row.get(column);
                if (!(cell instanceof Double number && number.isNaN())) {
                    out.startField(schema.getFieldName(column), column);
                    put(cell, out);
                    out.endField(schema.getFieldName(column), column);
                }
            }
            out.endMessage();
        }

        private static void put(Object cell, RecordConsumer out) {
            if (cell instanceof Double number) {
                out.addDouble(Decimals.round(number));
            } else if (cell instanceof Integer number) {
                out.addInteger(number);
            } else if (cell instanceof LocalDate date) {
                out.addInteger((int) date.toEpochDay());
            } else {
                out.addBinary(Binary.fromString((String) cell));
            }
        }
    }

    private static final class Builder extends ParquetWriter.Builder<List<Object>, Builder> {
        private final Rows rows;

        Builder(Path file, Rows rows) {
            super(new LocalOutputFile(file));
            this.rows = rows;
        }

        @Override
        protected Builder self() {
            return this;
        }

        @Override
        protected WriteSupport<List<Object>> getWriteSupport(ParquetConfiguration configuration) {
            return rows;
        }

        @Override
        @SuppressWarnings("deprecation") // still abstract
        protected WriteSupport<List<Object>> getWriteSupport(Configuration configuration) {
            return rows;
        }
    }
}
