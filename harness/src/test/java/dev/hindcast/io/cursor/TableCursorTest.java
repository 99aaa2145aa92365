package dev.hindcast.io.cursor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hindcast.input.BadInputException;
import dev.hindcast.testing.Fixtures;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The scanner of plain CSV against the cells that a file was made from. */
class TableCursorTest {
    private static final List<String> TEXTS = List.of(
            "",
            "01",
            "011",
            "1",
            "wk inc flu hosp",
            "Côte d'Ivoire",
            "a,b",
            "NA",
            "2024-01-06",
            "2024-01-16",
            "aaaaaaaa",
            "aaaaaaaaa",
            "aaaaaaaaaa",
            "the same 1 at both ends",
            "the same 2 at both ends");

    @TempDir
    Path folder;

    private record Read(boolean plain, List<List<Object>> rows) {}

    private Read read(String text) {
        return TableCursor.read(Fixtures.write(folder, "table.csv", text), List.of("value"), table -> {
            List<List<Object>> rows = new ArrayList<>();
            while (table.next()) {
                rows.add(List.of(table.line(), table.text(0), table.text(1), table.number(2), table.text(3)));
            }
            return new Read(table instanceof PlainCsv, rows);
        });
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void plainFilesAreReadCellForCell(long seed) {
        Random random = new Random(seed);
        String end = seed % 2 == 0 ? "\n" : "\r\n";
        StringBuilder text = new StringBuilder((seed % 3 == 0 ? "\uFEFF" : "") + "a,\"b\",value,d");
        List<List<Object>> expected = new ArrayList<>();
        String[] cells = {"x", "y", "1", "z"};
        for (int line = 2; line < 8000; line++) {
            text.append(end);
            if (random.nextInt(100) == 0) {
                continue;
            }
            for (int column = 0; column < cells.length; column++) {
                if (random.nextInt(4) == 0) {
                    cells[column] = column == 2 ? number(random) : TEXTS.get(random.nextInt(TEXTS.size()));
                }
                boolean quoted = cells[column].contains(",") || (seed > 4 && random.nextInt(3) == 0);
                text.append(column == 0 ? "" : ",").append(quoted ? '"' + cells[column] + '"' : cells[column]);
            }
            expected.add(List.of(line, cells[0], cells[1], Double.parseDouble(cells[2]), cells[3]));
        }

        assertThat(read(text.toString())).isEqualTo(new Read(true, expected));
    }

    private static String number(Random random) {
        double value = random.nextDouble() * StrictMath.pow(10, random.nextInt(14) - 6);
        return switch (random.nextInt(4)) {
            case 0 -> String.valueOf(Math.round(value));
            case 1 -> String.format(Locale.ROOT, "%." + random.nextInt(20) + "f", value);
            case 2 -> String.format(Locale.ROOT, "%e", -value);
            default -> Double.toString(value);
        };
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a;b;value;d\nx;y;0,5;z",
                "a,b,value,d\rx,y,0.5,z\r",
                "a,b,value,d\nx, \"y\", 0.5 ,z\n",
                "a,b,value,d\nx,y,0.5,z\n,,,\n",
                "a,b,value,d\nx,y,0.5,z,\n"
            })
    void anythingElseGoesToTheGeneralReader(String text) {
        assertThat(read(text)).isEqualTo(new Read(false, List.of(List.of(2, "x", "y", 0.5, "z"))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"x,y,1", "x,y,1,2,z", "x,y,1d,z", "x,y,0x1p3,z", "x,y,Infinity,z", "x,y,1e999,z", "x,y,-,z"})
    void aFaultIsRefusedAtItsLine(String row) {
        assertThatThrownBy(() -> read("a,b,value,d\nx,y,1,z\n" + row))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("table.csv, line 3");
    }
}
