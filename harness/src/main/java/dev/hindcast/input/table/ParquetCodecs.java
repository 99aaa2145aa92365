package dev.hindcast.input.table;

import dev.hindcast.input.BadInputException;
import io.airlift.compress.zstd.ZstdInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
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
            default ->
                throw new BadInputException(
                        file, "it is compressed with " + codec + "; write it with snappy, zstd, gzip or lz4");
        };
    }

    @Override
    public BytesInputCompressor getCompressor(CompressionCodecName codec) {
        throw new UnsupportedOperationException("Parquet is only read");
    }

    @Override
    public void release() {}
}
