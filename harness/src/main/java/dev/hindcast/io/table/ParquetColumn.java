package dev.hindcast.io.table;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.hindcast.io.cell.NumberText;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.Dictionary;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.jspecify.annotations.Nullable;

/** The values of one column of a Parquet row group, as text. A timestamp gives its day in the column's zone. */
final class ParquetColumn extends PrimitiveConverter {
    private static final long SECONDS_A_DAY = 86_400;
    /** Midnight in the easternmost zone, in seconds of the UTC day. */
    private static final long EARLIEST_MIDNIGHT = 10 * 3600;

    private static final long QUARTER_HOUR = 900;
    private static final int JULIAN_DAY_OF_EPOCH = 2_440_588;

    private final Path file;
    private final PrimitiveTypeName stored;
    private final @Nullable LogicalTypeAnnotation meaning;
    private final int definedLevel;
    private final ZoneId zone;
    /** Whether an instant with no local zone was at an hour at which the next day begins somewhere. */
    boolean mayBeADayEarly;

    private String[] dictionary = {};
    private String text = "";
    private final ColumnReader reader;

    ParquetColumn(Path file, ColumnDescriptor column, PageReader pages, ZoneId zone) {
        this.file = file;
        this.zone = zone;
        stored = column.getPrimitiveType().getPrimitiveTypeName();
        meaning = column.getPrimitiveType().getLogicalTypeAnnotation();
        definedLevel = column.getMaxDefinitionLevel();
        reader = new ColumnReaderImpl(column, pages, this, null);
    }

    String next() {
        text = "";
        if (reader.getCurrentDefinitionLevel() == definedLevel) {
            reader.writeCurrentValueToConverter();
        }
        reader.consume();
        return text;
    }

    @Override
    public boolean hasDictionarySupport() {
        return true;
    }

    @Override
    public void setDictionary(Dictionary values) {
        dictionary = new String[values.getMaxId() + 1];
        for (int id = 0; id < dictionary.length; id++) {
            switch (stored) {
                case INT32 -> addInt(values.decodeToInt(id));
                case INT64 -> addLong(values.decodeToLong(id));
                case FLOAT -> addFloat(values.decodeToFloat(id));
                case DOUBLE -> addDouble(values.decodeToDouble(id));
                case BOOLEAN -> addBoolean(values.decodeToBoolean(id));
                case BINARY, FIXED_LEN_BYTE_ARRAY, INT96 -> addBinary(values.decodeToBinary(id));
            }
            dictionary[id] = text;
        }
    }

    @Override
    public void addValueFromDictionary(int id) {
        text = dictionary[id];
    }

    @Override
    public void addBoolean(boolean value) {
        text = String.valueOf(value);
    }

    @Override
    public void addInt(int value) {
        addLong(value);
    }

    @Override
    public void addLong(long value) {
        if (meaning instanceof DateLogicalTypeAnnotation) {
            text = LocalDate.ofEpochDay(value).toString();
        } else if (meaning instanceof TimestampLogicalTypeAnnotation timestamp) {
            long perSecond = switch (timestamp.getUnit()) {
                case MILLIS -> 1_000;
                case MICROS -> 1_000_000;
                case NANOS -> 1_000_000_000;
            };
            addInstant(Math.floorDiv(value, perSecond), timestamp.isAdjustedToUTC());
        } else if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
            addDouble(BigDecimal.valueOf(value, decimal.getScale()).doubleValue());
        } else {
            text = Long.toString(value);
        }
    }

    /** By its shortest digits, so that 0.025 stays 0.025. Jackson's are the same on every JDK. */
    @Override
    public void addFloat(float value) {
        addDouble(Double.parseDouble(NumberOutput.toString(value, true)));
    }

    @Override
    public void addDouble(double value) {
        long whole = (long) value;
        text = (double) whole == value
                ? Long.toString(whole)
                : NumberText.unambiguous(NumberOutput.toString(value, true));
    }

    @Override
    public void addBinary(Binary value) {
        Limit.LINE_BYTES.check(value.length(), file);
        if (stored == PrimitiveTypeName.INT96) {
            // Spark's timestamp: the nanoseconds of the day, then the Julian day.
            ByteBuffer parts = value.toByteBuffer().slice().order(ByteOrder.LITTLE_ENDIAN);
            addInstant(
                    ((long) parts.getInt(Long.BYTES) - JULIAN_DAY_OF_EPOCH) * SECONDS_A_DAY
                            + parts.getLong(0) / 1_000_000_000,
                    true);
        } else if (meaning instanceof LogicalTypeAnnotation.Float16LogicalTypeAnnotation) {
            addDouble(halfFloat(value.get2BytesLittleEndian()));
        } else if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
            addDouble(new BigDecimal(new BigInteger(value.getBytes()), decimal.getScale()).doubleValue());
        } else {
            text = value.toStringUsingUTF8();
        }
    }

    private void addInstant(long second, boolean inUtc) {
        mayBeADayEarly |= inUtc
                && zone.equals(ZoneOffset.UTC)
                && second % QUARTER_HOUR == 0
                && Math.floorMod(second, SECONDS_A_DAY) >= EARLIEST_MIDNIGHT;
        text = LocalDate.ofInstant(Instant.ofEpochSecond(second), zone).toString();
    }

    /** IEEE 754's binary16: a sign, five bits of exponent and ten of fraction. */
    private static double halfFloat(short bits) {
        int exponent = (bits >> 10) & 0x1f;
        double size = Math.scalb((double) ((bits & 0x3ff) + (exponent == 0 ? 0 : 0x400)), Math.max(exponent, 1) - 25);
        return exponent == 0x1f ? Double.NaN : Math.copySign(size, bits);
    }
}
