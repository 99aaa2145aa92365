package dev.hindcast.io.cursor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hindcast.io.table.Row;
import java.util.Arrays;
import java.util.List;

/** The texts of a file's cells, each decoded once: a hub's columns repeat a few values over thousands of rows. */
final class CellTexts {
    /** A text that loses its slot is merely decoded again. */
    private static final int SLOTS = 1 << 11;

    private final byte[][] bytes = new byte[SLOTS][];
    private final String[] texts = new String[SLOTS];

    String of(byte[] buffer, int from, int to) {
        int hash = 0;
        for (int at = from; at < to; at++) {
            hash = 31 * hash + buffer[at];
        }
        int slot = (hash ^ (hash >>> 11)) & (SLOTS - 1);
        byte[] known = bytes[slot];
        if (known == null || !Arrays.equals(known, 0, known.length, buffer, from, to)) {
            texts[slot] = decode(buffer, from, to);
            bytes[slot] = Arrays.copyOfRange(buffer, from, to);
        }
        return texts[slot];
    }

    private static String decode(byte[] buffer, int from, int to) {
        String text = new String(buffer, from, to - from, UTF_8);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c == '"' || c == '\uFFFD') {
                throw new PlainCsv.NotPlain();
            }
        }
        return new Row(0, List.of(text)).cell(0);
    }
}
