package dev.hindcast.model.rt;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Model;
import dev.hindcast.model.Request;
import dev.hindcast.model.Settings;
import dev.hindcast.model.outlook.LongRange;
import dev.hindcast.model.outlook.Outlook;
import dev.hindcast.model.outlook.WaveForecast;
import dev.hindcast.model.wave.Since;
import dev.hindcast.model.wave.Wave;
import dev.hindcast.numerics.Delay;
import dev.hindcast.series.History;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Target;
import dev.hindcast.series.TimeStep;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Infections that grow at a rate r(t), which falls to 0 once measures begin, seen through the delay until they are
 * registered (Alvarez 2020). The extended model adds segments, in each of which the rate starts afresh.
 *
 * <p>The paper calls its death delays mixtures, but describes sums of two independent times, and sums are what this
 * uses. Its fixed segment lengths go stale in a rolling backtest, so by default they are laid out back from the origin.
 */
public final class Rt implements Model, LongRange {
    private static final int FEWEST_DAYS = 6;
    private static final int LATEST_START_CASES = 60;
    private static final int LATEST_START_DEATHS = 90;

    private static final Map<String, String> NAMED_DELAYS = Map.of(
            "incubation", "lognormal(1.621, 0.418)",
            "death-lognormals", "lognormal(1.621, 0.418) + lognormal(2.351375257, 0.6011434688)",
            "death-gammas", "gamma(5.1, 0.86) + gamma(18.8, 0.45)");
    private static final Delay INCUBATION = delay("incubation").orElseThrow();
    private static final Delay DEATH = delay("death-lognormals").orElseThrow();
    private static final int LONGEST_MEAN_DELAY = 60;

    private record Options(
            boolean extended,
            List<Integer> segments,
            OptionalInt days,
            double alpha,
            Rate rate,
            OptionalDouble effectiveness,
            Optional<Delay> delay,
            double reportingDelay,
            Since since) {}

    private final Options options;

    public Rt() {
        this(new Options(
                false,
                List.of(),
                OptionalInt.empty(),
                0,
                Rate.POWER,
                OptionalDouble.empty(),
                Optional.empty(),
                2,
                Since.AUTO));
    }

    private Rt(Options options) {
        this.options = options;
    }

    @Override
    public String type() {
        return "rt";
    }

    @Override
    public String description() {
        return "A falling growth rate of infections, seen through the delay to registration (Alvarez 2020).";
    }

    @Override
    public Model configure(Settings settings) {
        Options chosen = new Options(
                settings.flag("extended", options.extended(), "add segments, laid out back from the origin"),
                settings.integers("segments", FEWEST_DAYS, 10_000, "the extended model with these lengths, in days"),
                settings.optionalInteger("days", FEWEST_DAYS, 10_000, "fit no further than this many days past onset"),
                settings.number("alpha", options.alpha(), 0, 10, "the n-th day has weight n^alpha"),
                settings.choice("rate", options.rate(), "how the growth rate falls"),
                settings.optionalNumber("effectiveness", 0.01, 100, "fix M, the log growth left when measures begin"),
                settings.text(
                                "delay",
                                "incubation (for cases), death-lognormals (for deaths), death-gammas, or a sum of"
                                        + " lognormal(mu, sigma) and gamma(mean, cv)")
                        .map(text -> checkedDelay(text, settings)),
                settings.number(
                        "reporting-delay",
                        options.reportingDelay(),
                        0,
                        Registration.LONGEST_REPORTING_DELAY,
                        "further days until an event is reported"),
                Since.of(settings));
        if (chosen.days().isPresent() && !chosen.segments().isEmpty()) {
            throw settings.invalid("days", "cannot go with segments, whose lengths already say how far to fit");
        }
        return new Rt(chosen);
    }

    private static Delay checkedDelay(String text, Settings settings) {
        return delay(text)
                .filter(delay -> delay.mean() <= LONGEST_MEAN_DELAY)
                .orElseThrow(() -> settings.invalid(
                        "delay",
                        "must be one of " + new TreeSet<>(NAMED_DELAYS.keySet())
                                + " or a sum such as \"lognormal(1.621, 0.418) + gamma(18.8, 0.45)\", with a mean of at"
                                + " most " + LONGEST_MEAN_DELAY + " days"));
    }

    static Optional<Delay> delay(String text) {
        return Delay.parse(NAMED_DELAYS.getOrDefault(text, text));
    }

    @Override
    public boolean supports(Target target) {
        return target.isCumulative();
    }

    @Override
    public Optional<String> whyUnsupported(Quantity quantity) {
        if (quantity.kind() == Quantity.Kind.LEVEL) {
            return Optional.of("its curve is of a running total, and levels do not add up to one");
        }
        return quantity.timeStep() == TimeStep.DAY
                ? Optional.empty()
                : Optional.of("its delays and growth rates need daily counts");
    }

    @Override
    public Optional<String> whyIneligible(History history, Request request) {
        return whyIneligible(wave(history));
    }

    Wave wave(History history) {
        return Wave.of(history, options.since(), wave -> whyIneligible(wave).isEmpty());
    }

    private static Optional<String> whyIneligible(Wave wave) {
        int onset = onset(wave);
        if (onset == wave.end()) {
            return Optional.of("no r(t) onset yet: two days running of growth above 10%, from a count above 10");
        }
        return wave.end() - onset < FEWEST_DAYS
                ? Optional.of("fewer than " + FEWEST_DAYS + " days from the r(t) onset")
                : Optional.empty();
    }

    @Override
    public Forecast forecast(History history, Request request) {
        Wave wave = wave(history);
        int onset = onset(wave);
        int known = history.days() - onset;
        RtFit fit = fit(wave.totals(onset), history.target());
        Projection projection = fit.project(known + request.horizons());
        Forecast.Builder forecast = wave.isOfNewCounts()
                ? projection.newCounts(known, request.horizons())
                : projection.totals(wave, known, request.horizons());
        wave.describe(forecast);
        Epidemic epidemic = fit.epidemic();
        describe(epidemic.segments().get(0), "", forecast);
        forecast.parameter("shift", fit.start() - onset)
                .parameter("C", fit.scale())
                .parameter("M", epidemic.segments().get(0).effectiveness())
                .parameter("peak", epidemic.peak())
                .parameter("final_size", wave.reported(epidemic.finalSize()))
                .parameter("rmse", fit.rmse(projection));
        if (options.extended() || !options.segments().isEmpty()) {
            forecast.parameter("segments", epidemic.segments().size());
            for (int i = 1; i < epidemic.segments().size(); i++) {
                describe(epidemic.segments().get(i), "_" + (i + 1), forecast);
            }
        }
        return forecast.build();
    }

    private static void describe(Segment segment, String suffix, Forecast.Builder forecast) {
        boolean step = segment.rate() == Rate.STEP;
        forecast.parameter("a" + suffix, segment.a())
                .parameter((step ? "b" : "gamma") + suffix, step ? segment.b() : segment.gamma())
                .parameter("t0" + suffix, segment.t0())
                .parameter("t1" + suffix, segment.t1());
    }

    @Override
    public Outlook outlook(History history, Request request, double below) {
        return longRange(history).outlook();
    }

    @Override
    public WaveForecast forecastWave(History history, Request request) {
        return longRange(history).forecastWave();
    }

    private RtOutlook longRange(History history) {
        Wave wave = wave(history);
        int onset = onset(wave);
        double[] counts = wave.totals(onset);
        List<RtFit> earlier = IntStream.range(Math.max(FEWEST_DAYS, counts.length - RtOutlook.REFITS), counts.length)
                .mapToObj(days -> fit(Arrays.copyOf(counts, days), history.target()))
                .toList();
        return new RtOutlook(wave, onset, fit(counts, history.target()), earlier);
    }

    /** {@code counts} start on the onset day. */
    RtFit fit(double[] counts, Target target) {
        boolean deaths = target == Target.DEATHS;
        var lag = new Registration.Lag(options.delay().orElse(deaths ? DEATH : INCUBATION), options.reportingDelay());
        SearchSpace space = new SearchSpace(
                options.rate(),
                options.effectiveness().orElse(Double.NaN),
                deaths ? LATEST_START_DEATHS : LATEST_START_CASES);

        int days = Math.min(counts.length, options.days().orElse(counts.length) + 1);
        List<SegmentDays> layout;
        if (!options.segments().isEmpty()) {
            layout = SegmentDays.asGiven(options.segments(), days);
        } else if (options.extended()) {
            layout = SegmentDays.backFromOrigin(days, lag.delay().mean() + lag.reportingDays());
        } else {
            layout = List.of(new SegmentDays(0, days));
        }
        int fitted = layout.get(layout.size() - 1).end();
        return new RtFitter(space, lag).fit(Window.of(Arrays.copyOf(counts, fitted), options.alpha()), layout);
    }

    /** Step 1 of the paper; {@code wave.end()} if it has not come. */
    static int onset(Wave wave) {
        for (int day = wave.start() + 2; day < wave.end(); day++) {
            if (wave.total(day - 2) > 10
                    && wave.total(day - 1) > 1.1 * wave.total(day - 2)
                    && wave.total(day) > 1.1 * wave.total(day - 1)) {
                return day;
            }
        }
        return wave.end();
    }
}
