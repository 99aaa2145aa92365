package dev.hindcast.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "Shift_JIS, 東京都 大阪府 北海道",
        "Shift_JIS, 沖縄",
        "Shift_JIS, さいたま市 アメリカ",
        "EUC-JP, 東京都 大阪府",
        "GBK, 北京 上海 湖北",
        "GBK, 武汉",
        "GBK, 合肥 成都",
        "GBK, 黑龙江 内蒙古 新疆 深圳",
        "Big5, 台北市 高雄市",
        "EUC-KR, 서울 부산 대구",
        "EUC-KR, 수원 창원 포항",
        "windows-1251, Москва Санкт-Петербург Тыва",
        "windows-1251, Київ Львів",
        "windows-1251, Тула Омск",
        "windows-1251, МОСКВА ОМСК",
        "windows-1252, Curaçao São_Tomé Île-de-France",
        "windows-1252, Ávila",
        "windows-1252, CONCEIÇÃO Thüringen Côte_d’Ivoire"
    })
    void namesComeBackAsTheyWereWritten(String encoding, String names) throws IOException {
        String text = "date,location\n1," + names.replace(" ", "\n1,");
        assertThat(read(text, encoding, Optional.empty())).isEqualTo(text);
    }

    @Test
    void theUsersEncodingOverrulesAndIsChecked() throws IOException {
        assertThat(read("Łódź", "windows-1250", Optional.of(Charset.forName("windows-1250"))))
                .isEqualTo("Łódź");
        assertThatThrownBy(() -> read("a\nŁódź", "windows-1250", Optional.of(Charset.forName("UTF-8"))))
                .hasMessageContaining("line 2: this line is not UTF-8");
    }

    private String read(String text, String encoding, Optional<Charset> stated) throws IOException {
        Path file = Files.write(folder.resolve("data.csv"), text.getBytes(Charset.forName(encoding)));
        try (var reader = TextFile.open(file, stated).reader()) {
            return String.join("\n", reader.lines().toList());
        }
    }
}
