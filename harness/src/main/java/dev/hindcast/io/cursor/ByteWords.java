package dev.hindcast.io.cursor;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Reads text eight bytes at a time, as a long whose lowest byte comes first. A loop over single bytes would be
 * mispredicted at the end of nearly every cell. Each array must go on for {@link #SLACK} bytes after its text.
 */
final class ByteWords {
    static final int SLACK = Long.BYTES;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long IN_EACH_BYTE = 0x0101010101010101L;
    private static final long TOP_BITS = 0x8080808080808080L;

    private static final long SCATTER = 0x9e3779b97f4a7c15L;

    private ByteWords() {}

    private static long at(byte[] bytes, int from) {
        return (long) WORDS.get(bytes, from);
    }

    /** Returns the first eight bytes of a text, or all of them followed by zeros. */
    static long head(byte[] bytes, int from, int to) {
        return to - from >= Long.BYTES ? at(bytes, from) : at(bytes, from) & ((1L << (Byte.SIZE * (to - from))) - 1);
    }

    /** Returns the last eight bytes of a text, or 0 if its head is all of it. */
    static long tail(byte[] bytes, int from, int to) {
        return to - from > Long.BYTES ? at(bytes, to - Long.BYTES) : 0;
    }

    /** Returns a hash of so many bits. */
    static int slot(long word, int bits) {
        return (int) ((word * SCATTER) >>> (Long.SIZE - bits));
    }

    /** Returns the place of the next mark or line feed. There must be one. */
    static int nextOnLine(byte[] bytes, int from, char mark) {
        for (int at = from; ; at += Long.BYTES) {
            long word = at(bytes, at);
            long found = firstZero(word ^ (mark * IN_EACH_BYTE)) | firstZero(word ^ ('\n' * IN_EACH_BYTE));
            if (found != 0) {
                return at + firstByte(found);
            }
        }
    }

    /** Returns how many bytes are the same from two places on, or at least {@code enough} if so many are. */
    static int sharedLength(byte[] bytes, int one, int other, int enough) {
        int shared = 0;
        for (; shared < enough; shared += Long.BYTES) {
            long difference = at(bytes, one + shared) ^ at(bytes, other + shared);
            if (difference != 0) {
                return shared + firstByte(difference);
            }
        }
        return shared;
    }

    /** Sets the top bit of the first byte that is zero, and perhaps of later ones. */
    private static long firstZero(long word) {
        return (word - IN_EACH_BYTE) & ~word & TOP_BITS;
    }

    private static int firstByte(long bits) {
        return Long.numberOfTrailingZeros(bits) >>> 3;
    }
}
