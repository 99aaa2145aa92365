package dev.hindcast.model.rt;

import dev.hindcast.backtest.Study;
import dev.hindcast.model.Request;
import dev.hindcast.model.wave.Wave;
import dev.hindcast.pipeline.Inputs;
import dev.hindcast.pipeline.Listener;
import dev.hindcast.pipeline.Plugins;
import dev.hindcast.scenario.ConfiguredModel;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.series.History;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Compares a scenario's basic r(t) fits with {@link ExhaustiveSearch}. It prints a row for each fit, and on standard
 * error a summary for the scenario's odd and even locations. The search is tuned on the odd ones only.
 */
public final class SearchAccuracy {
    private static final String USAGE =
            "Usage: SearchAccuracy DATA_DIR SCENARIO MODEL EVERY_NTH_FIT [SETTING=VALUE ...]";
    private static final long SEED = 1;
    /** Counts that have stopped rising are fitted exactly, and then both errors are only rounding. */
    private static final double ROUNDING = 1e-6;

    /** The rmse that each search reaches on one history. */
    record Errors(double model, double exhaustive) {
        static Errors of(Rt rt, History history) {
            Wave wave = rt.wave(history);
            RtFit fit = rt.fit(wave.totals(Rt.onset(wave)), history.target());
            if (fit.points().size() > 1) {
                throw new IllegalArgumentException("the exhaustive search fits only the basic model");
            }
            return new Errors(
                    fit.rmse(fit.project(fit.window().days())),
                    ExhaustiveSearch.rmse(fit.space(), fit.lag(), fit.window(), SEED));
        }

        double ratio() {
            return (model + ROUNDING) / (exhaustive + ROUNDING);
        }
    }

    private record Origin(boolean oddLocation, History history) {}

    private SearchAccuracy() {}

    public static void main(String[] args) {
        if (args.length < 4) {
            throw new IllegalArgumentException(USAGE);
        }
        Optional<Path> folder = Optional.of(Path.of(args[0]));
        Map<String, String> overrides = Arrays.stream(args, 4, args.length)
                .map(setting -> setting.split("=", 2))
                .collect(Collectors.toMap(setting -> setting[0], setting -> setting[1]));
        Study study;
        try (Plugins plugins = new Plugins(Optional.empty(), List.of())) {
            study = new Inputs(Path.of(args[1]), overrides, folder, plugins)
                    .load(Listener.NONE)
                    .study();
        }
        Rt rt = model(study.scenario(), args[2]);
        List<Origin> origins = eligibleOrigins(study, rt);
        int step = Integer.parseInt(args[3]);

        System.out.println("location,origin,rmse,exhaustive_rmse");
        Map<Boolean, List<Errors>> byHalf = IntStream.iterate(0, i -> i < origins.size(), i -> i + step)
                .mapToObj(origins::get)
                .collect(Collectors.partitioningBy(
                        Origin::oddLocation,
                        Collectors.mapping(origin -> compare(rt, origin.history()), Collectors.toList())));
        byHalf.forEach((odd, errors) -> summarise(odd ? "odd" : "even", errors));
    }

    private static Rt model(Scenario scenario, String id) {
        for (ConfiguredModel model : scenario.models()) {
            if (model.id().equals(id)
                    && model instanceof ConfiguredModel.Fitted fitted
                    && fitted.model() instanceof Rt rt) {
                return rt;
            }
        }
        throw new IllegalArgumentException("the scenario has no r(t) model named " + id);
    }

    private static List<Origin> eligibleOrigins(Study study, Rt rt) {
        var plans = study.plans();
        Request request = Request.of(1, SEED, 0);
        return IntStream.range(0, plans.size())
                .boxed()
                .flatMap(i -> plans.get(i)
                        .origins()
                        .mapToObj(origin -> new Origin(
                                i % 2 == 0, plans.get(i).series().at(origin).orElseThrow())))
                .filter(origin -> rt.whyIneligible(origin.history(), request).isEmpty())
                .toList();
    }

    private static Errors compare(Rt rt, History history) {
        Errors errors = Errors.of(rt, history);
        System.out.printf(
                Locale.ROOT,
                "\"%s\",%s,%.9g,%.9g%n",
                history.location(),
                history.date(history.days() - 1),
                errors.model(),
                errors.exhaustive());
        return errors;
    }

    private static void summarise(String half, List<Errors> errors) {
        double[] ratios = errors.stream().mapToDouble(Errors::ratio).toArray();
        long near = Arrays.stream(ratios).filter(ratio -> ratio <= 1.01).count();
        var range = Arrays.stream(ratios).summaryStatistics();
        System.err.printf(
                Locale.ROOT,
                "%s locations: %d of %d fits (%.2f%%) within 1%%; rmse from %.4f to %.4f times the exhaustive search's%n",
                half,
                near,
                ratios.length,
                100.0 * near / ratios.length,
                range.getMin(),
                range.getMax());
    }
}
