package dev.hindcast.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import dev.hindcast.testing.MadeUpHub;
import dev.hindcast.testing.TargetsHub;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** The pages in headless Chromium. It is compiled and run only with -Pbrowser. */
class PagesBrowserTest {
    private static final String HOSTILE = "</script><b>x";
    private static final String OURS = "f-changes-4";

    @TempDir
    static Path folder;

    private static ChromeDriver browser;

    @BeforeAll
    static void writeThePagesAndStartChromium() throws IOException {
        Path data = Fixtures.write(
                folder, "data.csv", Fixtures.read(Fixtures.EXAMPLE).replace("Austria", HOSTILE));
        Cli.run(data, folder);
        Cli.ok("forecast", data, "--origin", "2020-04-10", "--out", folder);
        writeALeaderboard();

        ChromeOptions options = new ChromeOptions().setBinary(onPath("chromium"));
        options.addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
    }

    /** Fifty models on weekly rates. The stored run is then relabelled as a hub's, in which one model is ours. */
    private static void writeALeaderboard() throws IOException {
        StringBuilder rates = new StringBuilder("date,location,rate\n");
        Random random = new Random(1);
        for (int week = 0; week < 70; week++) {
            for (String place : List.of("a", "b", "c")) {
                double rate = (2 + Math.sin(week / 5.0)) * random.nextDouble(0.1, 0.15);
                rates.append(String.format(
                        Locale.ROOT, "%s,%s,%.4f\n", LocalDate.of(2023, 1, 7).plusWeeks(week), place, rate));
            }
        }
        Fixtures.write(folder, "rates.csv", rates.toString());
        Path scenario = Fixtures.write(folder, "rates.yaml", """
                data: {file: rates.csv}
                target: {column: rate, kind: level}
                origins: {from: 2023-12-02}
                models: [flat, {id: f, type: flat, changes: %s}]
                """.formatted(
                        IntStream.range(4, 53).boxed().toList()));
        Path manifest = Cli.run(scenario, folder.resolve("hub")).resolve("run.json");
        ObjectMapper mapper = new ObjectMapper();
        ObjectNode json = (ObjectNode) mapper.readTree(manifest.toFile());
        json.putArray("teams")
                .addAll(json.at("/store/models")
                        .valueStream()
                        .filter(id -> !id.asText().equals(OURS))
                        .toList());
        json.putObject("location_names").put("b", HOSTILE);
        mapper.writeValue(manifest.toFile(), json);
        Cli.ok("report", folder.resolve("hub"));
    }

    @BeforeAll
    static void runOtherTargets() {
        MadeUpHub hub = TargetsHub.in(folder.resolve("targets"));
        for (String target : List.of("change", "peak week", "peak size")) {
            Cli.run(
                    hub.scenario(TargetsHub.RULES + "baseline: flat\nmodels: [trend, flat]\ntarget: " + target),
                    folder.resolve(target));
        }
    }

    private static File onPath(String name) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(on -> new File(on, name))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new AssertionError(name + " is not on the PATH"));
    }

    @AfterAll
    static void stopChromium() {
        browser.quit();
    }

    @AfterEach
    void noConsoleErrorAndNoRequest() {
        assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
        assertThat(browser.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
                        .map(LogEntry::getMessage)
                        .filter(event -> event.contains("Network.requestWillBeSent")))
                .isNotEmpty()
                .noneMatch(event -> event.matches("(?s).*\"url\":\"(https?|wss?):.*"));
    }

    private static void open(String page, int width) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
        browser.get(folder.resolve(page).toUri().toString());
    }

    private static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static List<String> texts(String selector) {
        return browser.findElements(By.cssSelector(selector)).stream()
                .map(element -> element.getDomProperty("textContent"))
                .toList();
    }

    private static void choose(String select, String text) {
        browser.findElements(By.cssSelector(select + " option"))
                .get(texts(select + " option").indexOf(text))
                .click();
    }

    private static double number(String text) {
        return Double.parseDouble(text.replaceAll("[,%]| \\(.*", ""));
    }

    @ParameterizedTest
    @CsvSource({
        "report.html,1200,7",
        "report.html,375,7",
        "hub/report.html,1200,6",
        "hub/report.html,375,6",
        "change/report.html,1200,4",
        "change/report.html,375,4",
        "peak week/report.html,375,4",
        "peak size/report.html,375,5",
        "forecast.html,1200,10",
        "forecast.html,375,10"
    })
    void everyChartIsDrawnAndNothingOverflows(String page, int width, int charts) throws Exception {
        open(page, width);
        // A folded section draws its charts when it is opened, in an event of its own.
        browser.executeScript(
                "document.querySelectorAll('details:has(.chart)').forEach(section => section.open = true)");
        Cli.await(() -> browser.findElements(By.cssSelector(":not([hidden]) > .chart:not(:has(svg path))"))
                .isEmpty());
        assertThat(browser.findElements(By.cssSelector(":not([hidden]) > .chart")))
                .hasSizeGreaterThanOrEqualTo(charts)
                .allSatisfy(chart -> {
                    assertThat(chart.findElements(By.cssSelector("svg path"))).hasSizeGreaterThan(3);
                    assertThat(chart.findElements(By.cssSelector("svg text"))).hasSizeGreaterThan(4);
                });
        assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
                .isLessThanOrEqualTo(width);
    }

    @ParameterizedTest
    @ValueSource(ints = {1000, 1300})
    void theScoresByHorizonAreWholeOnADesk(int width) {
        open("hub/report.html", width);
        assertThat(find("#errors").getDomProperty("scrollWidth"))
                .isEqualTo(find("#errors").getDomProperty("clientWidth"));
    }

    @Test
    void theReportsNumbersAreTheTablesAndSortByKeyboard() {
        open("report.html", 1200);
        List<Csv.Line> ranking = Csv.read(folder.resolve("ranking.csv"));
        assertThat(find("#verdict").getText()).startsWith(ranking.get(0).get("model") + " leads");
        assertThat(texts("#ranking tbody th"))
                .isEqualTo(ranking.stream().map(row -> row.get("model")).toList());
        assertThat(texts("#ranking tbody td:nth-child(2)").stream()
                        .mapToDouble(PagesBrowserTest::number)
                        .toArray())
                .containsExactly(
                        ranking.stream()
                                .mapToDouble(row -> row.number("relative_skill"))
                                .toArray(),
                        within(0.0005));
        double[] errors = Csv.read(folder.resolve("summary.csv")).stream()
                .mapToDouble(row -> row.number("mean_rel_error"))
                .toArray();
        assertThat(texts("#errors tbody td").stream()
                        .mapToDouble(text -> number(text) / 100)
                        .toArray())
                .containsExactly(errors, within(0.00005));
        List<?> charted = (List<?>)
                browser.executeScript(
                        "return echarts.getInstanceByDom(byId('error-chart')).getOption().series.flatMap(s => s.data.map(p => p[1]))");
        assertThat(charted.stream().mapToDouble(value -> (Double) value).toArray())
                .containsExactly(errors, within(1e-15));

        find("#ranking th:nth-child(2) button").sendKeys(Keys.ENTER, Keys.ENTER);
        assertThat(texts("#ranking tbody th").get(0)).isEqualTo(ranking.get(9).get("model"));
    }

    @Test
    void theExplorerFollowsItsControls() {
        open("report.html", 1200);
        assertThat(texts("#heat-map tbody th")).contains(HOSTILE);
        choose("#location", HOSTILE);
        find("#origin").sendKeys(Keys.HOME, Keys.ARROW_RIGHT);
        find("#models input").sendKeys(Keys.SPACE);
        assertThat(find("#origin-date").getText()).isEqualTo("2020-03-24");
        Csv.Line row = Csv.only(
                Csv.read(folder.resolve("forecasts.csv")),
                "model",
                "gompertz-constant",
                "location",
                HOSTILE,
                "origin",
                "2020-03-24",
                "horizon",
                5);
        assertThat(texts("#explorer-table tbody tr:last-child td").subList(0, 2))
                .containsExactly(
                        String.format(Locale.ROOT, "%,.0f", row.number("observed")),
                        String.format(
                                Locale.ROOT,
                                "%,.0f (%,.0f to %,.0f)",
                                row.number("point"),
                                row.number("lower_95"),
                                row.number("upper_95")));

        Set<String> drawings = new HashSet<>();
        for (List<String> choice : List.of(
                List.of("#counts", "totals"),
                List.of("#counts", "daily counts"),
                List.of("#scale", "log"),
                List.of("#span", "whole series"))) {
            choose(choice.get(0), choice.get(1));
            assertThat(drawings.add(find("#explorer-chart").getText())).isTrue();
        }
        choose("#parameter", "gompertz-constant: mu0");
        assertThat(find("#parameter-chart").getText()).contains("mu0");
        String before = find("#coverage-chart").getDomProperty("innerHTML");
        choose("#coverage-horizon", "5");
        assertThat(find("#coverage-chart").getDomProperty("innerHTML")).isNotEqualTo(before);
    }

    private static List<?> lines(String chart) {
        return (List<?>) browser.executeScript(
                "return echarts.getInstanceByDom(byId(arguments[0])).getOption().series.map(s => s.name)", chart);
    }

    @Test
    void aLeaderboardRanksAllAndChartsAFew() {
        open("hub/report.html", 1200);
        List<String> ranking = Csv.read(folder.resolve("hub/ranking.csv")).stream()
                .map(row -> row.get("model"))
                .toList();
        assertThat(texts("#ranking-chart svg text")).containsSubsequence(ranking);
        assertThat(texts("#ranking-chart svg text[style*=bold]")).containsExactly(OURS);
        for (String grid : List.of("#by-horizon", "#by-location", "#by-origin", "#submissions")) {
            assertThat(texts(grid + " tbody th")).hasSize(50).isEqualTo(ranking);
        }
        assertThat(texts("#by-location thead th")).contains(HOSTILE + " (b)");
        assertThat(texts("nav a")).contains("Submissions");

        List<Object> before = List.copyOf(lines("error-chart"));
        assertThat(before).hasSizeLessThan(7).contains(ranking.get(0), OURS, "flat");
        String another = texts("#s-coverage fieldset option").get(1);
        choose("#s-coverage fieldset", another);
        find("#s-error fieldset input").click();
        assertThat(List.<Object>copyOf(lines("time-chart")))
                .hasSameSizeAs(before)
                .contains(another)
                .doesNotContain(ranking.get(0));
        assertThat(browser.findElements(By.cssSelector("#s-time fieldset .swatch")))
                .extracting(swatch -> swatch.getCssValue("background-color"))
                .doesNotHaveDuplicates();
    }

    @Test
    void theExplorerShowsWeeklyRatesWithTheirDecimals() {
        open("hub/report.html", 375);
        assertThat(texts("#counts")).isEmpty();
        choose("#location", HOSTILE + " (b)");
        find("#origin").sendKeys(Keys.HOME, Keys.ARROW_RIGHT);
        assertThat(find("#origin-date").getText()).isEqualTo("2023-12-09");
        int column = texts("#explorer-table thead th").indexOf(OURS) + 1;
        List<Csv.Line> rows = Csv.where(
                Csv.read(folder.resolve("hub/forecasts.csv")), "model", OURS, "location", "b", "origin", "2023-12-09");
        assertThat(texts("#explorer-table tbody th"))
                .containsExactly("2023-12-16", "2023-12-23", "2023-12-30", "2024-01-06");
        assertThat(texts("#explorer-table tbody td:nth-child(" + column + ")").stream()
                        .flatMap(text -> Arrays.stream(text.split(" \\(| to |\\)")))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .containsExactly(
                        rows.stream()
                                .flatMapToDouble(row -> Stream.of("point", "lower_95", "upper_95")
                                        .mapToDouble(row::number))
                                .toArray(),
                        within(0.000501));
    }

    @Test
    void theForecastPageShowsEachLocationsNumbers() {
        open("forecast.html", 1200);
        for (String location : List.of("Italy", HOSTILE)) {
            choose("#location", location);
            assertThat(find(".verdict").getText()).startsWith(location + ": ");
            assertThat(texts("#days tbody td:nth-child(2)").stream()
                            .mapToDouble(PagesBrowserTest::number)
                            .toArray())
                    .containsExactly(
                            Csv.where(
                                            Csv.read(folder.resolve("forecast.csv")),
                                            "location",
                                            location,
                                            "model",
                                            "ensemble")
                                    .stream()
                                    .mapToDouble(row -> row.number("point"))
                                    .toArray(),
                            within(0.5));
        }
        find("#models label:last-child input").click();
        assertThat(texts(".legend").get(0)).contains("ensemble", "trend");
    }
}
