package dev.hindcast.cli;

import static dev.hindcast.testing.Csv.where;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CombinationTest {
    @TempDir
    Path folder;

    /** Totals whose daily increases scatter around 1000, by {@code spread} of the day. */
    private List<Csv.Line> run(int locations, int days, IntToDoubleFunction spread, String models) {
        Random random = new Random(7);
        long[] total = new long[locations];
        List<String> names =
                IntStream.range(0, locations).mapToObj(i -> "L" + i).toList();
        Fixtures.write(
                folder,
                "data.csv",
                Fixtures.table(
                        days,
                        names,
                        (place, day) -> total[place] +=
                                Math.round(1000 * Math.exp(spread.applyAsDouble(day) * random.nextGaussian()))));
        return Csv.read(Cli.run(Fixtures.write(folder, "s.yaml", "data: {file: data.csv}\nmodels: " + models), folder)
                .resolve("forecasts.csv"));
    }

    private static double coverage(List<Csv.Line> rows, int percent) {
        return rows.stream()
                .mapToInt(row -> row.number("lower_" + percent) <= row.number("observed")
                                && row.number("observed") <= row.number("upper_" + percent)
                        ? 1
                        : 0)
                .average()
                .orElseThrow();
    }

    @Test
    void theMedianIsTakenOverTheMembersThatHaveAForecast() {
        List<Csv.Line> rows = run(1, 30, day -> 0.3, """
                [flat, trend, gompertz-linear, &late {id: late, type: gompertz, ladder: true},
                 {id: e, type: ensemble, members: [flat, trend, gompertz-linear, *late]}]
                origins: {min-days: 10}""");
        Set<Integer> counts = new HashSet<>();
        for (Csv.Line row : where(rows, "model", "e")) {
            for (String column : List.of("point", "upper_95")) {
                double[] members = where(rows, "origin", row.get("origin"), "horizon", row.get("horizon")).stream()
                        .filter(member -> !member.get("model").equals("e"))
                        .mapToDouble(member -> member.number(column))
                        .toArray();
                counts.add(members.length);
                assertThat(row.number(column)).isCloseTo(new Median().evaluate(members), within(1e-6));
            }
        }
        assertThat(counts).containsExactlyInAnyOrder(3, 4);
        assertThat(where(rows, "model", "e")).hasSize(16 * 5);
    }

    @Test
    void weightsStartEqualAndMoveToTheBetterMember() {
        run(
                5,
                80,
                day -> 0.3,
                "[{id: e, type: ensemble, method: weighted, members: [{type: flat, window: 14}, {type: flat, window: 1}]}]");
        List<Csv.Line> weights = where(Csv.read(folder.resolve("fits.csv")), "location", "L0", "parameter", "weight_1");
        assertThat(weights.get(0).number("value")).isEqualTo(0.5);
        assertThat(weights.get(weights.size() - 1).number("value")).isGreaterThan(0.9);
    }

    @Test
    void calibrationKeepsThePointsAndMendsTheCoverageThroughAChange() {
        List<Csv.Line> rows = run(
                30,
                160,
                day -> day < 80 ? 0.05 : 0.5,
                "[gompertz-constant, {id: c, type: calibrated, model: gompertz-constant}]");
        assertThat(where(rows, "model", "c").stream()
                        .map(row -> row.get("point"))
                        .toList())
                .isEqualTo(where(rows, "model", "gompertz-constant").stream()
                        .map(row -> row.get("point"))
                        .toList());
        assertThat(coverage(where(rows, "model", "gompertz-constant", "horizon", 5), 95))
                .isLessThan(0.8);
        for (int horizon : new int[] {1, 5}) {
            assertThat(coverage(where(rows, "model", "c", "horizon", horizon), 95))
                    .isCloseTo(0.95, within(0.02));
            assertThat(coverage(where(rows, "model", "c", "horizon", horizon), 50))
                    .isCloseTo(0.5, within(0.02));
        }
    }

    @Test
    void oneLocationGetsSensibleIntervalsFromItsFirstOrigin() {
        List<Csv.Line> rows = where(run(1, 300, day -> 0.3, "[ensemble]"), "horizon", 1);
        // The true 95% interval of a day's increase runs from 555 to 1800.
        assertThat(rows.get(0).number("upper_95") - rows.get(0).number("lower_95"))
                .isBetween(600.0, 3000.0);
        assertThat(coverage(rows, 95)).isCloseTo(0.95, within(0.03));
        assertThat(coverage(rows, 50)).isCloseTo(0.5, within(0.05));
    }

    @ParameterizedTest
    @EnumSource
    void whetherAnotherLocationGoesOnChangesNoForecast(Ending ending) {
        List<List<List<String>>> both = new ArrayList<>();
        for (boolean goesOn : new boolean[] {true, false}) {
            Random random = new Random(3);
            StringBuilder data = new StringBuilder("date,location,new_cases\n");
            for (int day = 0; day < 60; day++) {
                for (String location : List.of("A", "Kept", "Z")) {
                    int cases = 200 + random.nextInt(200);
                    if (location.equals("Kept") || day <= ending.lastDay || (goesOn && day > 45)) {
                        data.append(Fixtures.START.plusDays(day) + "," + location + "," + cases + "\n");
                    }
                }
            }
            Fixtures.write(folder, "data.csv", data.toString());
            String scenario = "data: {file: data.csv, absent: " + ending.absent + "}\nmodels: ensemble";
            Cli.run(Fixtures.write(folder, "s.yaml", scenario), folder);
            both.add(where(Csv.read(folder.resolve("forecasts.csv")), "location", "Kept").stream()
                    .filter(row -> !LocalDate.parse(row.get("origin")).isAfter(Fixtures.START.plusDays(45)))
                    .map(row -> row.all("origin", "horizon", "point", "lower_50", "upper_95"))
                    .toList());
        }
        assertThat(both.get(1)).hasSize(31 * 5).isEqualTo(both.get(0));
        assertThat(Csv.read(folder.resolve("forecasts.csv")))
                .allSatisfy(row -> assertThat(row.get("observed")).isNotEmpty());
        String report = Fixtures.read(folder.resolve("report.html"));
        Cli.ok("report", folder);
        assertThat(folder.resolve("report.html")).hasContent(report);
    }

    enum Ending {
        AFTER_SOME_SCORED_ORIGINS(30, "gap"),
        BEFORE_ANY_SCORED_ORIGIN(18, "gap"),
        IN_DAYS_THAT_A_LATER_ROW_MAKES_ZERO(30, "zero");

        final int lastDay;
        final String absent;

        Ending(int lastDay, String absent) {
            this.lastDay = lastDay;
            this.absent = absent;
        }
    }

    @Test
    void aMemberThatLacksLevelsMovesTheMedianWithThePoint() {
        String header = "reference_date,target,horizon,location,output_type,output_type_id,value\n";
        String row = "2020-03-26,cum case,1,Alder,quantile,";
        Fixtures.write(folder, "data.csv", Fixtures.table(30, List.of("Alder"), (place, day) -> 200 + 10 * day));
        Fixtures.write(folder, "a/a.csv", header + row + "0.25,451\n" + row + "0.5,452\n" + row + "0.75,455\n");
        Fixtures.write(folder, "b/b.csv", header + row + "0.5,550\n");
        Path scenario = Fixtures.write(folder, "s.yaml", """
        data: {file: data.csv}
        origins: {from: 2020-03-26, to: 2020-03-26}
        horizons: 1
        models:
          - {id: mix, type: ensemble, members: [{id: A, type: hub, path: a}, {id: B, type: hub, path: b}]}
        """);
        assertThat(Cli.ok("run", scenario, "--out", folder).err()).contains("its member B lacks quantile levels");
        Cli.ok("export", folder);
        assertThat(Csv.read(folder.resolve("forecasts.csv")).get(0).get("point"))
                .isEqualTo("501");
        assertThat(Csv.read(folder.resolve("model-output/hindcast-mix/2020-03-26-hindcast-mix.csv")))
                .extracting(line -> line.get("value"))
                .containsExactly("500", "501", "504");
    }
}
