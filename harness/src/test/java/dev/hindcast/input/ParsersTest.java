package dev.hindcast.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hindcast.input.layout.DataOptions;
import dev.hindcast.input.layout.DateColumn;
import dev.hindcast.input.layout.NumberColumn;
import dev.hindcast.io.cell.WeekNumbering;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.WeekFields;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** Any text gives a value or a refusal that names its file, and what is written in a supported way reads back. */
class ParsersTest {
    private static final Path FILE = Path.of("data.csv");

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.oneOf(
                Arbitraries.strings().ofMaxLength(12),
                Arbitraries.of(
                                "2020",
                                "1999",
                                "0",
                                "1",
                                "9",
                                "03",
                                "13",
                                "31",
                                "53",
                                "999",
                                "99999999999",
                                "-",
                                "/",
                                ".",
                                ",",
                                " ",
                                ":",
                                "W",
                                "T",
                                "e",
                                "%",
                                "<",
                                "May",
                                "年",
                                "٣")
                        .list()
                        .ofMaxSize(7)
                        .map(parts -> String.join("", parts)));
    }

    @Property(seed = "21", tries = 3000)
    void anyTextIsADateAWeekOrRefused(@ForAll("texts") String text) {
        DateColumn column = new DateColumn(FILE, DataOptions.NONE);
        try {
            int id = column.add(text, 7);
            assertThat(column.resolve()).hasSize(id + 1);
        } catch (BadInputException refusal) {
            assertThat(refusal).hasMessageStartingWith("data.csv, line 7: ");
        }
    }

    @Property(seed = "22", tries = 3000)
    void anyTextIsANumberMissingOrRefused(@ForAll("texts") String text, @ForAll boolean levels) {
        NumberColumn column = new NumberColumn(FILE, "cases", 1);
        try {
            column.add(text, 7);
            assertThat(Double.isInfinite(column.resolve(levels)[0])).isFalse();
        } catch (BadInputException refusal) {
            assertThat(refusal).hasMessageStartingWith("data.csv, line 7: ");
        }
    }

    @Property(seed = "23", tries = 1000)
    void aWeeksLabelGivesTheDayOnWhichTheJdkEndsIt(
            @ForAll @IntRange(max = 30_000) int day, @ForAll boolean iso, @ForAll @IntRange(max = 4) int shape) {
        WeekFields calendar = iso ? WeekFields.ISO : WeekFields.of(DayOfWeek.SUNDAY, 4);
        LocalDate date = LocalDate.ofEpochDay(day);
        var dates = new DataOptions.Dates(
                Optional.empty(), OptionalInt.empty(), Optional.of(iso ? WeekNumbering.ISO : WeekNumbering.MMWR));
        DateColumn column = new DateColumn(FILE, DataOptions.NONE.with(dates));
        column.add(
                String.format(
                        Locale.ROOT,
                        List.of("%d-W%02d", "%d%02d", "%dw%d", "%d-%02d", "KW %2$d/%1$d")
                                .get(shape),
                        date.get(calendar.weekBasedYear()),
                        date.get(calendar.weekOfWeekBasedYear())),
                1);
        assertThat(column.resolve())
                .containsExactly((int) date.with(calendar.dayOfWeek(), 7).toEpochDay());
    }

    @Property(seed = "24", tries = 500)
    void aRateKeepsItsDecimals(
            @ForAll @IntRange(min = 1, max = 999_999) int units,
            @ForAll @IntRange(min = 1, max = 5) int places,
            @ForAll boolean german) {
        double rate = units / Math.pow(10, places);
        NumberColumn column = new NumberColumn(FILE, "rate", 1);
        column.add(String.format(german ? Locale.GERMANY : Locale.US, "%." + places + "f", rate), 1);
        assertThat(column.resolve(true)[0]).isEqualTo(rate);
    }

    @Provide
    Arbitrary<String> tables() {
        Arbitrary<String> header = Arbitraries.of(
                "date",
                "as_of",
                "year",
                "week",
                "day",
                "month",
                "location",
                "country",
                "state",
                "provincia",
                "sex",
                "cases",
                "new_cases",
                "deaths",
                "value",
                "target",
                "issue",
                "A",
                "",
                "3/13/20",
                "3/14/20",
                "2020-W10");
        Arbitrary<String> cell = Arbitraries.of(
                "2020-03-01",
                "2020-03-01",
                "2020-03-02",
                "2020-W10",
                "2020",
                "1",
                "5",
                "0",
                "-1",
                "0.5",
                "",
                "NA",
                "X",
                "A",
                "Total",
                "cum death");
        return Arbitraries.integers()
                .between(1, 5)
                .flatMap(width -> header.list()
                        .ofSize(width)
                        .flatMap(names -> cell.list()
                                .ofSize(width)
                                .list()
                                .ofMaxSize(4)
                                .map(rows -> String.join(",", names)
                                        + rows.stream()
                                                .map(row -> "\n" + String.join(",", row))
                                                .collect(Collectors.joining()))));
    }

    @Property(seed = "25", tries = 1000)
    void anyTableIsReadOrRefused(@ForAll("tables") String table, @ForAll boolean sums) throws IOException {
        Path folder = Files.createTempDirectory("table");
        Path file = Files.writeString(folder.resolve("data.csv"), table);
        try {
            assertThat(Tables.loadForAnyTarget(file, sums ? Map.of("data.repeats", "sum") : Map.of())
                            .series())
                    .isNotEmpty();
        } catch (BadInputException refusal) {
            assertThat(refusal).hasMessageContaining("data.csv");
        } finally {
            Files.delete(file);
            Files.delete(folder);
        }
    }
}
