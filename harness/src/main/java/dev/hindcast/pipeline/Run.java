package dev.hindcast.pipeline;

import dev.hindcast.backtest.Backtest;
import dev.hindcast.backtest.Build;
import dev.hindcast.backtest.Engine;
import dev.hindcast.backtest.ModelSet;
import dev.hindcast.backtest.Study;
import dev.hindcast.input.BadInputException;
import dev.hindcast.input.assembly.DataSet;
import dev.hindcast.longrange.LongRangeResults;
import dev.hindcast.numerics.Kernels;
import dev.hindcast.report.Outputs;
import dev.hindcast.report.RunFiles;
import dev.hindcast.report.csv.LongRangeCsv;
import dev.hindcast.report.folder.OutputFile;
import dev.hindcast.report.folder.OutputFolder;
import dev.hindcast.report.summary.Evaluation;
import dev.hindcast.report.summary.RunInfo;
import dev.hindcast.result.Attempt;
import dev.hindcast.scenario.ConfiguredModel;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.score.Scorecard;
import dev.hindcast.store.Store;
import dev.hindcast.store.StoredResults;
import dev.hindcast.text.Json;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A backtest from its scenario to its published tables. */
public record Run(Inputs inputs, Optional<Path> out, Engine engine, int threads, Options options, Listener listener) {
    private static final int WARNING_EXAMPLES = 3;
    private static final int REPORTED_EXAMPLES = 8;

    /** {@code checksSpace} refuses a run that would not fit on the disk. */
    public record Options(boolean resume, Outputs outputs, boolean checksSpace) {
        public static Options resuming(boolean resume) {
            return new Options(resume, Outputs.DEFAULT, false);
        }

        Backtest.Storing storing() {
            return resume
                    ? Backtest.Storing.RESUMED
                    : outputs.keep() == Outputs.Keep.ALL ? Backtest.Storing.FRESH : Backtest.Storing.TEMPORARY;
        }
    }

    /** The store behind {@code evaluation} is closed; the scores remain. */
    public record Finished(Evaluation evaluation, List<LongRangeResults.Row> longRange, Path folder) {}

    public Finished execute() {
        long began = System.nanoTime();

        LoadedStudy loaded = inputs.load(listener);
        Study study = loaded.study();
        listener.status(study.data().summary());
        study.whyEmpty().ifPresent(why -> {
            throw new BadInputException(inputs.file(), why);
        });

        Path folder = out.orElse(Path.of("results", study.scenario().folderName()));
        try (ModelSet modelSet = new ModelSet(study, inputs.plugins().fingerprint())) {
            study.warnings(WARNING_EXAMPLES).forEach(listener::warning);
            new CovariateNotes(study).warnings().forEach(listener::warning);
            study.whyUnscored().ifPresent(listener::warning);

            loaded.hindsightOverTeams().ifPresent(listener::warning);
            modelSet.notices().forEach(listener::warning);
            inputs.ownModelsLeftOut(study.scenario()).forEach(listener::warning);
            return OutputException.guard(folder, () -> {
                try (OutputFolder output =
                                OutputFolder.open(folder, options.outputs().files());
                        Store store = new Store(OutputFolder.store(folder))) {
                    Backtest backtest = new Backtest(study, modelSet, store, options.storing());
                    requireSpace(study, backtest, folder);
                    if (mayBeLong(study)) {
                        OptimisingCompiler.unconfine();
                    }
                    StoredResults results =
                            backtest.run(engine, threads, inputs.plugins().jars(), listener);
                    List<String> failures = backtest.memberWarnings(threads);
                    failures.forEach(listener::warning);
                    Evaluation evaluation = Evaluation.of(info(loaded, modelSet, failures), results, threads);
                    if (evaluation.listed().stream().allMatch(card -> card.issued() == 0)) {
                        store.discard(); // or --resume would repeat the failures after their cause was mended
                        throw new BadInputException(
                                inputs.file(),
                                "no model forecast anything. "
                                        + Wording.some(evaluation.commonestSkips(), REPORTED_EXAMPLES));
                    }
                    evaluation
                            .whyNoRanking()
                            .filter(why -> loaded.season().isPresent())
                            .ifPresent(why -> {
                                throw new BadInputException(inputs.file(), "no model can be ranked, as " + why);
                            });
                    warnOfFailures(evaluation);
                    LongRangeBacktest.write(study, output.staging(), threads, listener);
                    RunFiles.write(evaluation, options.outputs(), output.staging(), threads);
                    new Manifest(evaluation.info(), results.timeline(), results.contents())
                            .write(
                                    provenance(study, backtest, evaluation, (System.nanoTime() - began) / 1e9),
                                    output.staging());
                    output.retire(OutputFile.OF_RUN);
                    store.finish();
                    output.publish();
                    if (options.outputs().keep() == Outputs.Keep.ALL) {
                        store.prune();
                    } else {
                        store.clear();
                    }
                    return new Finished(evaluation, LongRangeCsv.read(folder), folder);
                }
            });
        }
    }

    /** Nothing is known of what a plugin's fits cost. */
    private boolean mayBeLong(Study study) {
        return fitCount(study) >= OptimisingCompiler.FITS_OF_A_LONG_RUN
                || !inputs.plugins().jars().isEmpty();
    }

    private static long fitCount(Study study) {
        return study.originCount() * study.scenario().models().size();
    }

    private void requireSpace(Study study, Backtest backtest, Path folder) throws IOException {
        if (options.checksSpace()) {
            DiskSpace.of(backtest.toFit(), fitCount(study), study.scenario().horizons(), options.outputs())
                    .requireIn(folder, Files.getFileStore(folder).getUsableSpace());
        }
    }

    private void warnOfFailures(Evaluation evaluation) {
        for (Scorecard card : evaluation.cards()) {
            if (card.count(Attempt.Status.FAILED) > 0) {
                listener.warning(
                        card.model() + ": " + Wording.count(card.count(Attempt.Status.FAILED), "fit") + " failed; see "
                                + (options.outputs().writes(Outputs.Format.CSV) ? "skipped.csv" : "README.md"));
            }
        }
    }

    private static RunInfo info(LoadedStudy loaded, ModelSet modelSet, List<String> failures) {
        Study study = loaded.study();
        Scenario scenario = study.scenario();
        return new RunInfo(
                scenario.name(),
                scenario.quantity(),
                scenario.form(),
                scenario.score(),
                scenario.seed(),
                study.data().sources().stream().map(Run::fileName).toList(),
                loaded.notes(),
                Stream.of(
                                study.warnings(REPORTED_EXAMPLES),
                                new CovariateNotes(study).warnings(),
                                modelSet.notices(),
                                failures)
                        .flatMap(List::stream)
                        .toList(),
                scenario.leastShare(),
                loaded.teams(),
                loaded.locationNames(),
                scenario.levels(),
                study.logOffset(),
                scenario.sweeps(),
                loaded.withHindsight(),
                loaded.covariates());
    }

    private static String fileName(DataSet.Source source) {
        return String.valueOf(source.file().getFileName());
    }

    private Map<String, Object> provenance(Study study, Backtest backtest, Evaluation evaluation, double seconds) {
        List<Object> models = new ArrayList<>();
        for (int i = 0; i < study.scenario().models().size(); i++) {
            ConfiguredModel model = study.scenario().models().get(i);
            Scorecard card = evaluation.listed().get(i);
            models.add(Json.object(
                    "id", model.id(),
                    "seconds", backtest.seconds(model),
                    "forecasts", card.issued(),
                    "ineligible", card.count(Attempt.Status.INELIGIBLE),
                    "failed", card.count(Attempt.Status.FAILED),
                    "reused", backtest.reused(model)));
        }
        Map<String, Object> provenance = Json.object(
                "program",
                Json.object("name", "hindcast", "version", Build.version(), "build", Build.fingerprint()),
                "jvm",
                Json.object("version", Runtime.version().toString(), "vendor", System.getProperty("java.vendor")),
                "kernels",
                Kernels.describeBest(),
                "engine",
                engine.describe(),
                "threads",
                threads,
                "keep",
                Wording.name(options.outputs().keep()),
                "seconds",
                seconds,
                "scenario",
                study.scenario().resolved(),
                "data",
                checksums(study.data().sources()),
                "models",
                models);
        Map<String, Object> covariates = new LinkedHashMap<>();
        study.covariates().forEach(covariate -> covariates.put(covariate.name(), checksums(covariate.files())));
        if (!covariates.isEmpty()) {
            provenance.put("covariate_data", covariates);
        }
        return provenance;
    }

    private static List<Map<String, Object>> checksums(List<DataSet.Source> sources) {
        return sources.stream()
                .map(source -> Json.object("file", fileName(source), "sha256", source.sha256()))
                .toList();
    }
}
