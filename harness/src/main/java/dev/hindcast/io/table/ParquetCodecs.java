package dev.hindcast.io.table;

import dev.hindcast.input.BadInputException;
import io.airlift.compress.zstd.ZstdInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;
import org.apache.commons.compress.compressors.snappy.SnappyCompressorInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;

/** Unpacks the pages of one Parquet file within the limits, without Hadoop or native code. */
final class ParquetCodecs implements CompressionCodecFactory {
    /** How far back Snappy's own encoder refers. */
    private static final int SNAPPY_WINDOW = 1 << 16;

    /** Hadoop's LZ4 blocks hold 256 KB, so that the largest page has a quarter as many. */
    private static final int MOST_BLOCKS = 1000;

    private final Path file;
    private long unpacked;

    ParquetCodecs(Path file) {
        this.file = file;
    }

    @Override
    public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
        return new BytesInputDecompressor() {
            @Override
            public BytesInput decompress(BytesInput packed, int size) throws IOException {
                return BytesInput.from(unpack(codec, packed, size));
            }

            @Override
            public void decompress(ByteBuffer packed, int packedSize, ByteBuffer into, int size) throws IOException {
                into.put(unpack(codec, BytesInput.from(packed.slice().limit(packedSize)), size));
            }

            @Override
            public void release() {}
        };
    }

    private byte[] unpack(CompressionCodecName codec, BytesInput packed, int size) throws IOException {
        if (size == 0) {
            return new byte[0]; // a page of nulls may be marked as compressed and hold no bytes
        }
        unpacked += size;
        Limit.PARQUET_PAGE_BYTES.check(size, file);
        Limit.UNPACKED_BYTES.check(unpacked, file);
        try (InputStream in = unpacking(codec, packed.toInputStream(), size)) {
            byte[] page = new byte[size];
            if (in.readNBytes(page, 0, size) < size) {
                throw new IOException("a page is cut short");
            }
            return page;
        }
    }

    private InputStream unpacking(CompressionCodecName codec, InputStream packed, int size) throws IOException {
        return switch (codec) {
            case UNCOMPRESSED -> packed;
            case SNAPPY -> new SnappyCompressorInputStream(packed, Math.max(SNAPPY_WINDOW, size));
            case GZIP -> new GZIPInputStream(packed);
            case ZSTD -> new ZstdInputStream(packed);
            case LZ4_RAW -> new BlockLZ4CompressorInputStream(packed);
            case LZ4 -> lz4(packed.readAllBytes());
            default ->
                throw new BadInputException(
                        file, "it is compressed with " + codec + "; write it with snappy, zstd, gzip or lz4");
        };
    }

    /** Hadoop writes blocks that each follow their unpacked and packed size; other writers gave this codec one bare block. */
    private static InputStream lz4(byte[] packed) throws IOException {
        List<InputStream> blocks = new ArrayList<>();
        ByteBuffer frames = ByteBuffer.wrap(packed);
        while (frames.remaining() > 2 * Integer.BYTES) {
            int length = frames.getInt(frames.position() + Integer.BYTES);
            int start = frames.position() + 2 * Integer.BYTES;
            if (length <= 0 || length > packed.length - start) {
                break;
            }
            if (blocks.size() == MOST_BLOCKS) {
                throw new IOException("a page has too many blocks");
            }
            blocks.add(new BlockLZ4CompressorInputStream(new ByteArrayInputStream(packed, start, length)));
            frames.position(start + length);
        }
        return frames.hasRemaining()
                ? new BlockLZ4CompressorInputStream(new ByteArrayInputStream(packed))
                : new SequenceInputStream(Collections.enumeration(blocks));
    }

    @Override
    public BytesInputCompressor getCompressor(CompressionCodecName codec) {
        throw new UnsupportedOperationException("Parquet is only read");
    }

    @Override
    public void release() {}
}
