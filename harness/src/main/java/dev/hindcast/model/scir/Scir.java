package dev.hindcast.model.scir;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.model.Model;
import dev.hindcast.model.Request;
import dev.hindcast.model.Settings;
import dev.hindcast.model.outlook.LongRange;
import dev.hindcast.model.outlook.Outlook;
import dev.hindcast.model.outlook.WaveForecast;
import dev.hindcast.model.wave.Since;
import dev.hindcast.model.wave.Wave;
import dev.hindcast.series.History;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Target;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/**
 * The Bayesian fit of an SIR model in which people go into confinement at rate q and leave it at rate p (Castro et al.
 * 2020). It forecasts by the posterior predictive, whose median is the point, since its mean is infinite.
 *
 * <p>As published the curve is not tied to the last observation, so its one-day error is large; {@code anchor: last}
 * ties it.
 */
public final class Scir implements Model, LongRange {
    private static final int FEWEST_DAYS = 4;

    private enum Anchor {
        NONE,
        LAST
    }

    private final OptionalDouble threshold;
    private final Anchor anchor;
    private final Priors priors;
    private final int draws;
    private final int leastEss;
    private final Since since;

    public Scir() {
        this(OptionalDouble.empty(), Anchor.NONE, Priors.AS_PUBLISHED, 2000, 400, Since.AUTO);
    }

    private Scir(OptionalDouble threshold, Anchor anchor, Priors priors, int draws, int leastEss, Since since) {
        this.threshold = threshold;
        this.anchor = anchor;
        this.priors = priors;
        this.draws = draws;
        this.leastEss = leastEss;
        this.since = since;
    }

    @Override
    public String type() {
        return "scir";
    }

    @Override
    public String description() {
        return "A Bayesian SIR model with confinement (Castro et al. 2020).";
    }

    @Override
    public Model configure(Settings settings) {
        return new Scir(
                settings.optionalNumber(
                        "threshold", 0, 1e15, "fit from the first day above this count, not the scenario's"),
                settings.choice("anchor", anchor, "whether the forecast restarts from the last observation"),
                priors.configure(settings),
                settings.integer("draws", draws, 200, 1_000_000, "posterior draws, doubled until they are enough"),
                settings.integer("min-ess", leastEss, 1, 1_000_000, "the effective sample size that is enough"),
                Since.of(settings));
    }

    @Override
    public boolean supports(Target target) {
        return target != Target.DEATHS;
    }

    @Override
    public Optional<String> whyUnsupported(Quantity quantity) {
        return quantity.isDailyTarget() && supports(quantity.target())
                ? Optional.empty()
                : Optional.of("it follows active cases day by day, and gives only those and the daily total of cases");
    }

    @Override
    public Optional<String> whyIneligible(History history, Request request) {
        return whyIneligible(wave(history, request), request);
    }

    private Wave wave(History history, Request request) {
        return Wave.of(history, since, wave -> whyIneligible(wave, request).isEmpty());
    }

    private Optional<String> whyIneligible(Wave wave, Request request) {
        History history = wave.history();
        int first = firstDay(wave, request);
        int usable = 0;
        for (int day = first; day < history.periods(); day++) {
            usable += history.active(day) > 0 ? 1 : 0;
        }
        if (history.active(history.periods() - 1) <= 0) {
            return Optional.of("no active cases");
        }
        if (usable < FEWEST_DAYS) {
            return Optional.of("fewer than " + FEWEST_DAYS + " days with active cases above the threshold");
        }
        int confinement = givenConfinement(wave, request).orElse(0);
        if (history.active(first) <= 0
                || (confinement != Posterior.UNCONFINED && history.active(first + confinement) <= 0)) {
            return Optional.of("no active cases on the first day or on the day of confinement");
        }
        return Optional.empty();
    }

    @Override
    public Forecast forecast(History history, Request request) {
        Wave wave = wave(history, request);
        UniformRandomProvider random = random(request);
        Posterior posterior = posterior(wave, request, random);
        Predictive predictive = predictive(posterior, random);
        Forecast.Builder forecast = Forecast.builder(request.horizons());
        double[] levels = Levels.all();
        for (int horizon = 1; horizon <= request.horizons(); horizon++) {
            double[] quantiles = predictive.next(history.target(), levels);
            forecast.horizon(horizon, quantiles[Levels.MEDIAN], quantiles);
        }
        wave.describe(forecast);
        forecast.parameters(posterior.summary())
                .parameters(predictive.noise().summary())
                .parameter("peak_probability", posterior.peakProbability())
                .parameter("ess", posterior.convergence().effectiveSize())
                .parameter("rhat", posterior.convergence().rhat())
                .parameter("removal_days", posterior.observations().removals().days());
        if (posterior.isConfined()) {
            forecast.parameter("confinement_day", firstDay(wave, request) + posterior.confinement());
        }
        return forecast.build();
    }

    @Override
    public Outlook outlook(History history, Request request, double below) {
        Wave wave = wave(history, request);
        UniformRandomProvider random = random(request);
        Posterior posterior = posterior(wave, request, random);
        return ScirOutlook.of(history, firstDay(wave, request), posterior, predictive(posterior, random), below);
    }

    @Override
    public WaveForecast forecastWave(History history, Request request) {
        Wave wave = wave(history, request);
        return ScirOutlook.forecastWave(history, firstDay(wave, request), posterior(wave, request, random(request)));
    }

    private static UniformRandomProvider random(Request request) {
        return new XoShiRo256PlusPlus(new SplitMix64(request.seed()).longs(4).toArray());
    }

    private Posterior posterior(Wave wave, Request request, UniformRandomProvider random) {
        Observations observations = Observations.of(wave.history(), firstDay(wave, request));
        int confinement =
                givenConfinement(wave, request).orElseGet(() -> ConfinementDay.estimate(observations, priors));
        return Posterior.sample(observations, priors, confinement, draws, leastEss, random);
    }

    private Predictive predictive(Posterior posterior, UniformRandomProvider random) {
        return new Predictive(posterior, priors, anchor == Anchor.LAST, random);
    }

    private int firstDay(Wave wave, Request request) {
        return Math.max(wave.start(), wave.history().firstDayAbove(threshold.orElse(request.threshold())));
    }

    /** The scenario's confinement day, counted from the first day fitted; none if it was an earlier wave's. */
    private OptionalInt givenConfinement(Wave wave, Request request) {
        if (request.confinement().isEmpty()) {
            return OptionalInt.empty();
        }
        History history = wave.history();
        LocalDate date = request.confinement().orElseThrow();
        if (wave.start() > 0 && date.isBefore(history.date(wave.start()))) {
            return OptionalInt.empty();
        }
        if (date.isAfter(history.date(history.periods() - 1))) {
            return OptionalInt.of(Posterior.UNCONFINED);
        }
        return OptionalInt.of((int) Math.max(0, ChronoUnit.DAYS.between(history.date(firstDay(wave, request)), date)));
    }
}
