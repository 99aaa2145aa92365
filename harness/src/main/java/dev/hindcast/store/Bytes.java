package dev.hindcast.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Plain values as the store holds them: little-endian, with a text as its length and UTF-8. */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer comes from buffer(), or is a slice of one.
public final class Bytes {
    /** The most bytes that UTF-8 takes for a {@code char}. */
    private static final int CHAR_BYTES = 3;

    /** For the doubles of a horizon. A buffer's bulk copy is a native call, and JDK 17 fails to inline its getDouble. */
    private static final VarHandle DOUBLES =
            MethodHandles.byteArrayViewVarHandle(double[].class, ByteOrder.LITTLE_ENDIAN);

    private Bytes() {}

    public static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Returns a copy of what has been put in a buffer. */
    public static byte[] written(ByteBuffer out) {
        return Arrays.copyOf(out.array(), out.position());
    }

    public static int mostOf(String text) {
        return Integer.BYTES + CHAR_BYTES * text.length();
    }

    public static void put(String text, ByteBuffer out) {
        byte[] bytes = text.getBytes(UTF_8);
        out.putInt(bytes.length).put(bytes);
    }

    public static String text(ByteBuffer in) {
        byte[] bytes = new byte[in.getInt()];
        in.get(bytes);
        return new String(bytes, UTF_8);
    }

    public static void put(double[] values, ByteBuffer out) {
        byte[] bytes = out.array();
        int start = claim(values.length, out);
        for (int i = 0; i < values.length; i++) {
            DOUBLES.set(bytes, start + i * Double.BYTES, values[i]);
        }
    }

    /** Fills and returns {@code values}. */
    public static double[] fill(double[] values, ByteBuffer in) {
        byte[] bytes = in.array();
        int start = claim(values.length, in);
        for (int i = 0; i < values.length; i++) {
            values[i] = (double) DOUBLES.get(bytes, start + i * Double.BYTES);
        }
        return values;
    }

    /** Moves a buffer past so many doubles, and returns where they begin in its array. */
    private static int claim(int doubles, ByteBuffer buffer) {
        int position = buffer.position();
        buffer.position(position + doubles * Double.BYTES);
        return buffer.arrayOffset() + position;
    }

    /** The bytes of some values after their count. */
    public static int ofCounted(int values) {
        return Integer.BYTES + values * Double.BYTES;
    }

    public static void putCounted(double[] values, ByteBuffer out) {
        put(values, out.putInt(values.length));
    }

    public static double[] counted(ByteBuffer in) {
        return fill(new double[in.getInt()], in);
    }

    public static int of(Map<Double, Double> pairs) {
        return ofCounted(2 * pairs.size());
    }

    public static void put(SortedMap<Double, Double> pairs, ByteBuffer out) {
        out.putInt(pairs.size());
        pairs.forEach((key, value) -> out.putDouble(key).putDouble(value));
    }

    public static SortedMap<Double, Double> pairs(ByteBuffer in) {
        SortedMap<Double, Double> pairs = new TreeMap<>();
        for (int left = in.getInt(); left > 0; left--) {
            pairs.put(in.getDouble(), in.getDouble());
        }
        return pairs;
    }
}
