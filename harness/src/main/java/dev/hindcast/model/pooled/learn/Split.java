package dev.hindcast.model.pooled.learn;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** A tree's question: rows whose bin in this column is above {@code lastLeft} go right. */
@SuppressWarnings("ArrayRecordComponent")
record Split(byte[] bins, int lastLeft) {
    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());
    private static final long IN_EACH_BYTE = 0x0101010101010101L;
    private static final long TOP_BITS = 0x8080808080808080L;

    /**
     * Moves the rows from {@code from} up to {@code to} that go left before those that go right, each in their order.
     *
     * @return where those that go right begin
     */
    int partition(int[] rows, int from, int to, int[] scratch) {
        int right = 0;
        for (int index = from; index < to; index++) {
            int row = rows[index];
            // Writing to both sides spares a branch, which would be mispredicted half the time.
            rows[index - right] = row;
            scratch[right] = row;
            right += (lastLeft - bins[row]) >>> 31;
        }
        System.arraycopy(scratch, 0, rows, to - right, right);
        return to - right;
    }

    /**
     * Adds {@code 1 << height} to the leaf of each row that is in {@code leaf} and goes right. Eight rows are done at a
     * time: leaves and bins are below 128, so a sum's top bit in each byte answers a comparison.
     */
    void sendRight(byte[] leaves, int leaf, int height) {
        long thisLeaf = leaf * IN_EACH_BYTE;
        long untilRight = (Byte.MAX_VALUE - lastLeft) * IN_EACH_BYTE;
        for (int row = 0; row < leaves.length; row += Long.BYTES) {
            long eightLeaves = (long) EIGHT_BYTES.get(leaves, row);
            long isHere = TOP_BITS - (eightLeaves ^ thisLeaf);
            long goesRight = (long) EIGHT_BYTES.get(bins, row) + untilRight;
            EIGHT_BYTES.set(leaves, row, eightLeaves + ((isHere & goesRight & TOP_BITS) >>> (7 - height)));
        }
    }
}
