package dev.hindcast.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.hindcast.result.Attempt;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32C;

/**
 * A file that only grows, of checksummed records addressed by location and chunk. Whenever its writer is killed, all
 * but a torn last record is still good.
 */
public final class Journal implements Closeable {
    private static final byte[] MAGIC = "hindcast store 1\n".getBytes(UTF_8);
    /** A checksum of the rest, the payload's length, the location, the chunk, and the time that the work took. */
    private static final int HEAD = 4 * Integer.BYTES + Long.BYTES;

    private record Extent(long position, int length) {}

    private final FileChannel channel;
    private final Map<Long, Extent> index = new ConcurrentHashMap<>();
    private long end;
    private long nanos;

    /** Keeps the good records of the file, if there is one, and cuts off the rest. */
    static Journal append(Path file) throws IOException {
        Journal journal =
                new Journal(file, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.CREATE);
        try {
            journal.channel.truncate(journal.end);
            if (journal.end == 0) {
                journal.write(ByteBuffer.wrap(MAGIC));
                journal.end = MAGIC.length;
            }
            return journal;
        } catch (IOException e) {
            journal.close();
            throw e;
        }
    }

    static Journal read(Path file) throws IOException {
        return new Journal(file, StandardOpenOption.READ);
    }

    private Journal(Path file, StandardOpenOption... options) throws IOException {
        channel = FileChannel.open(file, options);
        long size = channel.size();
        if (size < MAGIC.length || !read(0, MAGIC.length).equals(ByteBuffer.wrap(MAGIC))) {
            return;
        }
        for (end = MAGIC.length; end + HEAD <= size; ) {
            int length = read(end, HEAD).getInt(Integer.BYTES);
            if (length < 0 || length > size - end - HEAD) {
                break;
            }
            ByteBuffer record = read(end, HEAD + length);
            if (record.getInt() != checksum(record)) {
                break;
            }
            note(record);
        }
    }

    private static int checksum(ByteBuffer record) {
        CRC32C checksum = new CRC32C();
        checksum.update(record.slice(Integer.BYTES, record.limit() - Integer.BYTES));
        return (int) checksum.getValue();
    }

    /** Indexes the record that starts at the end, and moves the end past it. */
    private void note(ByteBuffer record) {
        record.position(Integer.BYTES);
        Extent extent = new Extent(end + HEAD, record.getInt());
        index.put(address(record.getInt(), record.getInt()), extent);
        nanos += record.getLong();
        end = extent.position() + extent.length();
    }

    private static long address(int location, int chunk) {
        // Multiplied, since Long's hash code folds the two halves onto each other.
        return location * 1_000_003L + chunk;
    }

    public void add(int location, int chunk, long took, byte[] payload) {
        ByteBuffer record = Bytes.buffer(HEAD + payload.length);
        record.putInt(0)
                .putInt(payload.length)
                .putInt(location)
                .putInt(chunk)
                .putLong(took)
                .put(payload);
        record.putInt(0, checksum(record)).flip();
        synchronized (this) {
            try {
                write(record);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            note(record);
        }
    }

    private void write(ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes, end + bytes.position());
        }
    }

    public boolean has(int location, int chunk) {
        return index.containsKey(address(location, chunk));
    }

    public ByteBuffer get(int location, int chunk) {
        Extent extent = requireNonNull(index.get(address(location, chunk)));
        try {
            return read(extent.position(), extent.length());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A location's attempts, from all its chunks. */
    public List<Attempt> attempts(int location) {
        List<Attempt> attempts = new ArrayList<>();
        for (int chunk = 0; has(location, chunk); chunk++) {
            Codec.decode(get(location, chunk), attempts);
        }
        return attempts;
    }

    public int records() {
        return index.size();
    }

    /** The time that all its records took to compute. */
    public synchronized double seconds() {
        return nanos / 1e9;
    }

    private ByteBuffer read(long position, int length) throws IOException {
        ByteBuffer bytes = Bytes.buffer(length);
        while (bytes.hasRemaining()) {
            if (channel.read(bytes, position + bytes.position()) < 0) {
                throw new EOFException("the store ends early");
            }
        }
        return bytes.flip();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
