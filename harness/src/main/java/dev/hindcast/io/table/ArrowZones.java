package dev.hindcast.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;

/**
 * The time zones of a Parquet file's columns. Parquet stores instants alone; Arrow, which writes for pandas, polars and R,
 * keeps the zones in its own schema, a FlatBuffer whose fields are numbered in Arrow's Message.fbs and Schema.fbs.
 */
final class ArrowZones {
    private static final int TIMESTAMP = 10;

    private final ByteBuffer bytes;

    private ArrowZones(String schema) {
        bytes = ByteBuffer.wrap(Base64.getDecoder().decode(schema)).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** By column name; empty if the metadata hold no readable schema. */
    static Map<String, ZoneId> in(Map<String, String> metadata) {
        try {
            return new ArrowZones(metadata.getOrDefault("ARROW:schema", "")).read();
        } catch (IllegalArgumentException | IndexOutOfBoundsException | DateTimeException unreadable) {
            return Map.of();
        }
    }

    private Map<String, ZoneId> read() {
        int message = follow(bytes.getInt(0) == -1 ? 8 : 4);
        int columns = follow(field(follow(field(message, 2)), 1));
        Map<String, ZoneId> zones = new HashMap<>();
        for (int i = 1; i <= Math.min(bytes.getInt(columns), Limit.COLUMNS.most); i++) {
            int column = follow(columns + Integer.BYTES * i);
            int zone = bytes.get(field(column, 2)) == TIMESTAMP ? field(follow(field(column, 3)), 1) : -1;
            if (zone >= 0 && !text(zone).isEmpty()) {
                zones.put(text(field(column, 0)), ZoneId.of(text(zone)).normalized());
            }
        }
        return zones;
    }

    /** The position of a table's field, or -1 if it is absent. */
    private int field(int table, int number) {
        int layout = table - bytes.getInt(table);
        int slot = 4 + 2 * number;
        int offset = slot < bytes.getShort(layout) ? bytes.getShort(layout + slot) : 0;
        return offset == 0 ? -1 : table + offset;
    }

    private int follow(int reference) {
        return reference + bytes.getInt(reference);
    }

    private String text(int reference) {
        int start = follow(reference);
        return new String(
                bytes.array(), start + Integer.BYTES, Math.min(bytes.getInt(start), Limit.NAME_LENGTH.most), UTF_8);
    }
}
