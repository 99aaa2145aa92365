package dev.hindcast.io.cursor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hindcast.io.table.Row;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The texts of a file's cells, each decoded once: a hub's columns repeat a few values over thousands of rows. */
final class CellTexts {
    /** A text that loses its slot is merely decoded again. */
    private static final int SLOT_BITS = 11;

    /** The head and the tail hold the whole of a text up to this length. */
    private static final int SHORT = 2 * Long.BYTES;

    @SuppressWarnings("ArrayRecordComponent") // It owns its array, and is never compared.
    private record Known(long head, long tail, byte[] bytes, String text) {}

    private final @Nullable Known[] slots = new Known[1 << SLOT_BITS];

    String of(byte[] buffer, int from, int to) {
        long head = ByteWords.head(buffer, from, to);
        long tail = ByteWords.tail(buffer, from, to);
        int slot = ByteWords.slot(head + Long.rotateLeft(tail, Integer.SIZE - 1), SLOT_BITS);
        Known known = slots[slot];
        if (known == null
                || known.head() != head
                || known.tail() != tail
                || known.bytes().length != to - from
                || (to - from > SHORT && !Arrays.equals(known.bytes(), 0, to - from, buffer, from, to))) {
            known = new Known(head, tail, Arrays.copyOfRange(buffer, from, to), decode(buffer, from, to));
            slots[slot] = known;
        }
        return known.text();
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
