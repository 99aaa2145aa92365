package dev.hindcast.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorOutputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.junit.jupiter.api.Test;

class ParquetCodecsTest {
    @Test
    void readsLz4InHadoopsFrames() throws IOException {
        ByteArrayOutputStream page = new ByteArrayOutputStream();
        DataOutputStream frames = new DataOutputStream(page);
        for (String text : List.of("first ", "second")) {
            ByteArrayOutputStream block = new ByteArrayOutputStream();
            try (OutputStream packing = new BlockLZ4CompressorOutputStream(block)) {
                packing.write(text.getBytes(UTF_8));
            }
            frames.writeInt(text.length());
            frames.writeInt(block.size());
            block.writeTo(frames);
        }
        BytesInput unpacked = new ParquetCodecs(Path.of("data.parquet"))
                .getDecompressor(CompressionCodecName.LZ4)
                .decompress(BytesInput.from(page.toByteArray()), 12);
        assertThat(unpacked.toInputStream()).hasContent("first second");
    }
}
