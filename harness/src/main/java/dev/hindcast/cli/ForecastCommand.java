package dev.hindcast.cli;

import dev.hindcast.input.BadInputException;
import dev.hindcast.pipeline.ForecastRun;
import dev.hindcast.pipeline.Listener;
import dev.hindcast.report.ForecastFiles;
import dev.hindcast.text.Wording;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "forecast", description = "Forecast the coming days and the long range, for one location or all.")
final class ForecastCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private final InputOptions input = new InputOptions();

    @Option(names = "--location", paramLabel = "NAME", description = "The location; by default all.")
    private @Nullable String location;

    @Option(names = "--origin", paramLabel = "DATE", description = "Forecast as of this day; by default the last.")
    private @Nullable String origin;

    @Option(names = "--population", paramLabel = "N", description = "The location's population, for the indicators.")
    private @Nullable Double population;

    @Option(
            names = "--below",
            paramLabel = "N",
            description = "SCIR gives the day on which active cases fall below this; by default 1000.")
    private double below = 1000;

    @Option(
            names = "--long-range",
            description = "Learn the long-range figures' record from this file's earlier waves.")
    private boolean longRange;

    @Mixin
    private final WorkOptions work = new WorkOptions();

    @Override
    public void run() {
        if (!(below > 0) || (population != null && !(population > 0))) {
            throw new BadInputException("--below and --population must be above 0");
        }
        var question = new ForecastRun.Question(
                Optional.ofNullable(location),
                Optional.ofNullable(origin).map(ForecastCommand::date),
                Optional.ofNullable(population),
                below);
        Listener listener = work.listener(spec.commandLine().getErr());
        ForecastRun.Finished today = input.with(inputs -> new ForecastRun(
                        longRange ? inputs.with("long-range", "true") : inputs,
                        question,
                        work.out(),
                        work.threads(),
                        listener)
                .execute());
        PrintWriter out = spec.commandLine().getOut();
        out.println(ForecastFiles.forTerminal(today.locationForecasts()));
        out.println("The tables and forecast.html are in " + today.folder());
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new BadInputException("--origin must be a date such as 2020-03-31, not " + Wording.quote(text));
        }
    }
}
