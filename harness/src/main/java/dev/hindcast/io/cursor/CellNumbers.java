package dev.hindcast.io.cursor;

/** The numbers of a file's cells, of which the short ones are remembered: half of a hub's numbers are a few levels. */
final class CellNumbers {
    private static final int LONGEST_REMEMBERED = 5;
    private static final int SLOT_BITS = 8;

    private final PlainNumbers parser = new PlainNumbers();

    /** A key holds a cell's bytes and its length, so none is 0. */
    private final long[] keys = new long[1 << SLOT_BITS];

    private final double[] numbers = new double[keys.length];

    /** As {@link PlainNumbers#parse}, in a buffer with {@linkplain ByteWords#SLACK slack}. */
    double of(byte[] buffer, int from, int to) {
        if (to == from || to - from > LONGEST_REMEMBERED) {
            return parser.parse(buffer, from, to);
        }
        long key = (ByteWords.head(buffer, from, to) << Byte.SIZE) | (to - from);
        int slot = ByteWords.slot(key, SLOT_BITS);
        if (keys[slot] != key) {
            keys[slot] = key;
            numbers[slot] = parser.parse(buffer, from, to);
        }
        return numbers[slot];
    }
}
