package dev.hindcast.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.hindcast.input.assembly.DataSet;
import dev.hindcast.input.layout.DataOptions;
import dev.hindcast.input.layout.DateColumn;
import dev.hindcast.input.layout.NumberColumn;
import dev.hindcast.series.Target;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

/** Writes one table in many ways at once, and expects to read the same series from each. */
class VariationsTest {
    private static final List<String> NAMES = List.of("08001", "Curaçao", "Korea, South", "NA", "NO");
    private static final List<String> DATES = List.of(
            "yyyy-MM-dd",
            "yyyy/M/d",
            "yyyyMMdd",
            "dd/MM/yyyy",
            "M/d/yy",
            "d.M.yyyy",
            "d MMMM yyyy",
            "MMM d, yyyy",
            "dd-MMM-yy",
            "EEEE, MMMM d, yyyy",
            "yyyy-MM-dd'T'HH:mm:ss'Z'",
            "yyyy-MM-dd HH:mm:ss.SSS'+01:00'",
            "M/d/yyyy h:mm a");
    private static final List<String> ENCODINGS = List.of("UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252");
    /** Long enough to hold a day past the 12th, which settles the order of day and month. */
    private static final int DAYS = 16;

    @Property(seed = "6", tries = 400)
    void anyOrdinaryVariationReadsAsTheCleanFile(@ForAll long seed, @ForAll @IntRange(max = 2) int layout)
            throws IOException {
        Random random = new Random(seed);
        LocalDate first = LocalDate.of(2019, 1, 1).plusDays(random.nextInt(1000));
        String datePattern = pick(DATES, random);
        Locale language = datePattern.startsWith("d MMMM")
                ? pick(List.of(Locale.FRENCH, Locale.GERMAN, Locale.ITALIAN), random)
                : Locale.US;
        IntFunction<String> date = day -> DateTimeFormatter.ofPattern(
                        day % 3 == 0 ? datePattern.replace("/yyyy", "/yy") : datePattern, language)
                .format(first.plusDays(day).atTime(18, 30));
        DecimalFormat number = new DecimalFormat(
                pick(List.of("0", "#,##0", "0.0", "#,##0.00"), random),
                DecimalFormatSymbols.getInstance(pick(List.of(Locale.US, Locale.GERMANY), random)));
        long[][] counts = new long[NAMES.size()][];
        Arrays.setAll(
                counts,
                place -> random.longs(DAYS, 0, random.nextBoolean() ? 900_000 : 9_000_000)
                        .sorted()
                        .toArray());

        List<List<String>> rows = rows(layout, date, (place, day) -> number.format(counts[place][day]));
        Collections.shuffle(rows.subList(1, rows.size()), random);
        Path file = Files.createTempDirectory("variation").resolve("data.csv");
        save(rows, file, random);

        assertThat(Tables.describe(DataSet.read(file, DataOptions.NONE, Target.CASES)))
                .isEqualTo(IntStream.range(0, NAMES.size())
                        .mapToObj(place -> NAMES.get(place) + " " + first
                                + Arrays.stream(counts[place])
                                        .mapToObj(count -> " " + count)
                                        .collect(Collectors.joining()))
                        .collect(Collectors.joining(" | ")));
        Files.delete(file);
        Files.delete(file.getParent());
    }

    private static List<List<String>> rows(
            int layout, IntFunction<String> date, BiFunction<Integer, Integer, String> count) {
        List<List<String>> rows = new ArrayList<>();
        if (layout == 0) {
            rows.add(List.of("LOCATION", " Date", "Total Cases "));
            for (int cell = 0; cell < DAYS * NAMES.size(); cell++) {
                rows.add(List.of(
                        NAMES.get(cell / DAYS), date.apply(cell % DAYS), count.apply(cell / DAYS, cell % DAYS)));
            }
        } else if (layout == 1) {
            rows.add(row("Country", DAYS, date));
            IntStream.range(0, NAMES.size())
                    .forEach(place -> rows.add(row(NAMES.get(place), DAYS, day -> count.apply(place, day))));
        } else {
            rows.add(row("date", NAMES.size(), NAMES::get));
            IntStream.range(0, DAYS)
                    .forEach(day -> rows.add(row(date.apply(day), NAMES.size(), place -> count.apply(place, day))));
        }
        return rows;
    }

    private static List<String> row(String first, int more, IntFunction<String> cell) {
        return Stream.concat(Stream.of(first), IntStream.range(0, more).mapToObj(cell))
                .toList();
    }

    private static void save(List<List<String>> rows, Path file, Random random) throws IOException {
        String separator = pick(List.of(",", ";", "\t"), random);
        boolean quoteAll = random.nextBoolean();
        String empty = separator.repeat(random.nextBoolean() ? rows.get(0).size() - 1 : 0);
        List<String> lines = rows.stream()
                .map(row -> row.stream()
                        .map(cell -> quoteAll || cell.contains(separator) ? '"' + cell + '"' : cell)
                        .collect(Collectors.joining(separator)))
                .collect(Collectors.toCollection(ArrayList::new));
        lines.add(random.nextInt(1, lines.size()), empty);
        lines.addAll(
                0,
                pick(
                        List.of(
                                List.of(),
                                List.of("Cases by place, 2020" + empty, empty),
                                List.of("Updated" + separator + "2020-12-01")),
                        random));
        lines.addAll(pick(
                List.of(List.of(), List.of(empty, "Source: the ministry, table 3" + empty), List.of("* provisional")),
                random));
        String encoding = pick(ENCODINGS, random);
        String mark = encoding.matches("UTF-(8|16.E)") && random.nextBoolean() ? "\uFEFF" : "";
        try (OutputStream out = random.nextInt(4) == 0
                ? new GZIPOutputStream(Files.newOutputStream(file))
                : Files.newOutputStream(file)) {
            out.write((mark + String.join(pick(List.of("\n", "\r\n", "\r"), random), lines))
                    .getBytes(Charset.forName(encoding)));
        }
    }

    @Property(seed = "7", tries = 1000)
    void aWholeNumberSurvivesAnyCountrysGrouping(
            @ForAll @LongRange(max = 99_999_999_999L) long value, @ForAll @IntRange(max = 4) int country) {
        Locale locale = Locale.forLanguageTag(
                List.of("en-US", "de-DE", "fr-FR", "de-CH", "sv-SE").get(country));
        NumberColumn column = new NumberColumn(Path.of("data.csv"), "cases", 1);
        column.add(String.format(locale, "%,d", value), 1);
        assertThat(column.resolve(false)[0]).isEqualTo((double) value);
    }

    @Property(seed = "8", tries = 1000)
    void aDateIsReadRightOrRefusedButNeverGuessed(@ForAll @IntRange(max = 20_000) int day, @ForAll boolean dayFirst) {
        LocalDate date = LocalDate.ofEpochDay(day);
        DateColumn column = new DateColumn(Path.of("data.csv"), DataOptions.NONE);
        column.add(
                DateTimeFormatter.ofPattern(dayFirst ? "d/M/yyyy" : "M/d/yyyy").format(date), 1);
        if (date.getDayOfMonth() > 12 || date.getDayOfMonth() == date.getMonthValue()) {
            assertThat(column.resolve()).containsExactly(day);
        } else {
            assertThatThrownBy(column::resolve).hasMessageContaining("date-format");
        }
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
