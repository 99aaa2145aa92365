package dev.hindcast.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hindcast.input.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParquetRowsTest {
    private static final Path WRITTEN_BY_PYARROW = Path.of("src/test/resources/dev/hindcast/io/table");

    @ParameterizedTest
    @ValueSource(strings = {"snappy", "zstd", "gzip", "lz4", "none"})
    void readsEveryTypeAsText(String codec) throws IOException {
        assertThat(lines(WRITTEN_BY_PYARROW.resolve(codec + ".parquet")))
                .containsExactly(
                        "1:date,location,cases,rate,level,share,seen",
                        "2:2021-03-01,07,5,1.2340,0.0250,1.5,2021-03-04",
                        "3:2021-03-02,Zoë,,20,0.5,-2.25,2021-03-04",
                        "4:2021-03-03,,3000000000,,0.99,,2021-03-04");
    }

    @Test
    void namesACodecThatItLacks() {
        assertThatThrownBy(() -> lines(WRITTEN_BY_PYARROW.resolve("brotli.parquet")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("BROTLI; write it with snappy");
    }

    @Test
    void refusesAFileThatIsCutShort(@TempDir Path folder) throws IOException {
        byte[] whole = Files.readAllBytes(WRITTEN_BY_PYARROW.resolve("snappy.parquet"));
        Path cut = Files.write(folder.resolve("cut.parquet"), Arrays.copyOf(whole, whole.length / 2));
        assertThatThrownBy(() -> lines(cut))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cut.parquet: not a whole Parquet file");
    }

    private static List<String> lines(Path file) throws IOException {
        List<String> lines = new ArrayList<>();
        try (Rows rows = Rows.readings(file).get(0).open()) {
            for (Row row; (row = rows.next()) != null; ) {
                lines.add(row.line() + ":" + String.join(",", row.cells()));
            }
        }
        return lines;
    }
}
