package dev.hindcast.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static tech.tablesaw.aggregate.AggregateFunctions.median;
import static tech.tablesaw.aggregate.AggregateFunctions.sum;

import dev.hindcast.Hindcast;
import dev.hindcast.Slice;
import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;

class ResultTablesTest {
    private static final List<String> LOCATIONS = List.of("06", "=x", "NA");

    @TempDir
    static Path folder;

    private static Path scenario;
    private static Hindcast.Result result;

    /** A program that runs a backtest and asks for no table. */
    public static final class WithoutTables {
        private WithoutTables() {}

        public static void main(String[] args) {
            System.out.println(
                    Hindcast.of(Path.of(args[0])).out(Path.of(args[1])).run().ranking());
        }
    }

    @BeforeAll
    static void runStudy() {
        Fixtures.write(
                folder, "data.csv", Fixtures.table(40, LOCATIONS, (place, day) -> 200 + (place + 1) * day * day));
        scenario = Fixtures.write(folder, "s.yaml", "data: {file: data.csv}\nmodels: [flat, trend]");
        result = Hindcast.of(scenario).out(folder.resolve("out")).run();
    }

    @Test
    void aTableHasItsFilesCellsInTypedColumns() {
        Table table = result.table("by-location");
        List<Csv.Line> file = Csv.read(result.folder().resolve("by-location.csv"));
        assertThat(table.columnNames()).isEqualTo(file.get(0).record().getHeader());
        assertThat(table.stringColumn("location").asSet()).containsExactlyInAnyOrderElementsOf(LOCATIONS);
        assertThat(table.doubleColumn("wis").asList())
                .isEqualTo(file.stream().map(row -> row.number("wis")).toList());
        assertThat(table.intColumn("horizon").max()).isEqualTo(5);
        assertThat(result.table("forecasts").dateColumn("date").min()).isAfter(Fixtures.START);
        assertThat(result.table("skipped").dateColumn("origin").isEmpty()).isTrue();
        Table ranking = result.table("ranking");
        assertThat(ranking.booleanColumn("hindsight").countFalse()).isEqualTo(2);
        assertThat(ranking.doubleColumn("p_value").countMissing()).isEqualTo(1);
        assertThatThrownBy(() -> result.table("sumary")).hasMessageContaining("did you mean 'summary'?");
    }

    @Test
    void aSliceIsWhatTheCommandPrints() {
        Table table = Slice.of(result.folder())
                .by("season", "origin")
                .models("trend")
                .locations("NA")
                .from(Fixtures.START.plusDays(28))
                .to(Fixtures.START.plusDays(33))
                .datedByTarget()
                .seasonStart(Month.APRIL)
                .table();
        String flags = "--by season,origin --model trend --location NA --from 2020-03-29 --to 2020-04-03"
                + " --date-of target --season-start april --format csv";
        List<Object> words = new ArrayList<>(List.of("summarise", result.folder()));
        words.addAll(List.of(flags.split(" ")));
        List<Csv.Line> printed = Csv.read(
                Fixtures.write(folder, "slice.csv", Cli.ok(words.toArray()).out()));
        assertThat(table.intColumn("n").sum()).isEqualTo(6 * 5);
        assertThat(table.stringColumn("season").asList())
                .isEqualTo(printed.stream().map(row -> row.get("season")).toList());
        assertThat(table.doubleColumn("relative_skill").asList())
                .isEqualTo(printed.stream()
                        .map(row -> row.number("relative_skill"))
                        .toList());
    }

    @Test
    void tablesawWorksWithoutTheLibrariesThatAreLeftOut() throws IOException {
        assertThatThrownBy(() -> Class.forName("com.ibm.icu.text.CharsetDetector"))
                .isInstanceOf(ClassNotFoundException.class);
        Table table = result.table("by-location");
        Table trend =
                table.where(table.stringColumn("model").isEqualTo("trend")).sortDescendingOn("horizon");
        assertThat(trend.rowCount()).isEqualTo(3 * 5);
        assertThat(trend.intColumn("horizon").get(0)).isEqualTo(5);
        assertThat(trend.summarize("n", "wis", sum, median).by("location").rowCount())
                .isEqualTo(3);
        assertThat(trend.joinOn("model")
                        .with(result.table("ranking"))
                        .allowDuplicateColumnNames(true)
                        .join()
                        .rowCount())
                .isEqualTo(3 * 5);
        assertThat(trend.print()).contains("trend", "mean_rel_error");
        Path file = folder.resolve("trend.csv");
        trend.write().csv(file.toFile());
        assertThat(Table.read().csv(Files.readString(file), "trend").rowCount()).isEqualTo(3 * 5);
    }

    @Test
    void aRunLoadsNoClassOfTablesaw() throws IOException, InterruptedException {
        List<String> command = Cli.command(List.of("-verbose:class"), scenario, folder.resolve("plain"));
        command.set(command.indexOf(Main.class.getName()), WithoutTables.class.getName());
        Cli done = Cli.spawn(command);
        assertThat(done.status()).isZero();
        assertThat(done.err().lines())
                .anyMatch(line -> line.contains("dev.hindcast.Hindcast$Result"))
                .noneMatch(line -> line.contains("tech.tablesaw"));
    }
}
