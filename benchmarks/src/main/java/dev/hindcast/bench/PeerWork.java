package dev.hindcast.bench;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Model;
import dev.hindcast.model.Request;
import dev.hindcast.series.History;
import dev.hindcast.series.Series;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times warm fits on exactly the windows that the peers fit, for {@code compare.py}. The argument is the data folder. */
public final class PeerWork {
    private static final Duration WARM_UP = Duration.ofSeconds(4);
    private static final Duration MEASURED = Duration.ofSeconds(4);

    private PeerWork() {}

    public static void main(String[] args) throws IOException {
        Request request = Request.of(5, 1, 100);
        List<History> jhu = Windows.series(Path.of(args[0], "jhu-2020-06-cases.csv"))
                .flatMap(PeerWork::firstWave)
                .toList();
        List<Model> filters = Stream.of("constant", "linear", "parabolic", "last-three")
                .map(filter -> Windows.preset("gompertz-" + filter))
                .toList();
        report(
                "gompertz",
                () -> filters.stream()
                        .mapToInt(model -> fitAll(model, jhu, request))
                        .sum());

        List<History> windows =
                Files.readAllLines(Windows.ROOT.resolve("harness/src/test/resources/reference/rt-example-fits.csv"))
                        .stream()
                        .skip(1)
                        .map(line -> line.split(",", -1))
                        .map(cells -> Windows.of(Windows.EXAMPLE, cells[0], LocalDate.parse(cells[2])))
                        .toList();
        Model rt = Windows.preset("rt-basic");
        report("rt", () -> fitAll(rt, windows, request));

        History spain = Windows.of(Path.of(args[0], "spain-2020-03-31-tidy.csv"), "Spain", LocalDate.of(2020, 3, 30));
        Model scir = Windows.preset("scir");
        AtomicLong seed = new AtomicLong();
        report(
                "scir",
                () -> scir
                        .forecast(
                                spain,
                                Request.of(5, seed.incrementAndGet(), 1).withConfinement(LocalDate.of(2020, 3, 8)))
                        .parameters()
                        .stream()
                        .filter(parameter -> parameter.name().equals("ess"))
                        .mapToDouble(Forecast.Parameter::value)
                        .sum());
    }

    private static Stream<History> firstWave(Series series) {
        History whole = series.knownOn(Series.END_OF_TIME).orElseThrow();
        return IntStream.range(whole.last() > 1000 ? whole.firstDayAbove(100) + 15 : whole.days(), whole.days() - 5)
                .mapToObj(day -> series.knownOn(whole.date(day)).orElseThrow());
    }

    private static int fitAll(Model model, List<History> histories, Request request) {
        return (int) histories.stream()
                .filter(history -> model.forecast(history, request).point(5) > 0)
                .count();
    }

    /** Prints the units of work, fits or effective draws, done in a second. */
    private static void report(String name, DoubleSupplier work) {
        rate(work, WARM_UP);
        System.out.println(name + " " + rate(work, MEASURED));
    }

    private static double rate(DoubleSupplier work, Duration duration) {
        long start = System.nanoTime();
        double units = 0;
        while (System.nanoTime() - start < duration.toNanos()) {
            units += work.getAsDouble();
        }
        return units / ((double) (System.nanoTime() - start) / 1e9);
    }
}
