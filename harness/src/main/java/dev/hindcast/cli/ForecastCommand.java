package dev.hindcast.cli;

import dev.hindcast.input.BadInputException;
import dev.hindcast.pipeline.ForecastRun;
import dev.hindcast.pipeline.HubForecast;
import dev.hindcast.pipeline.Inputs;
import dev.hindcast.pipeline.Listener;
import dev.hindcast.report.ForecastFiles;
import dev.hindcast.text.Wording;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "forecast",
        description =
                "Forecast the coming days and the long range, for one location or all; on a hub, write a submission.")
final class ForecastCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private final InputOptions input = new InputOptions();

    @Option(names = "--location", paramLabel = "NAME", description = "The location; by default all.")
    private @Nullable String location;

    @Option(
            names = "--origin",
            paramLabel = "DATE",
            description = "Forecast as of this day, or for this round of a hub; by default the last.")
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

    @Option(names = "--model", paramLabel = "NAME", description = "On a hub, the model whose submission is written.")
    private @Nullable String model;

    @Option(
            names = "--team",
            paramLabel = "NAME",
            description = "On a hub, the team in <team>-<model>; by default hindcast.")
    private @Nullable String team;

    @Mixin
    private final WorkOptions work = new WorkOptions();

    @Override
    public void run() {
        if (!(below > 0) || (population != null && !(population > 0))) {
            throw new BadInputException("--below and --population must be above 0");
        }
        Listener listener = work.listener(spec.commandLine().getErr());
        String said = input.with(inputs -> inputs.namesHub() ? submit(inputs, listener) : forecast(inputs, listener));
        spec.commandLine().getOut().println(said);
    }

    private String forecast(Inputs inputs, Listener listener) {
        if (model != null || team != null) {
            throw new BadInputException("--model and --team are for a hub; elsewhere a scenario's models choose");
        }
        var question = new ForecastRun.Question(
                Optional.ofNullable(location),
                Optional.ofNullable(origin).map(ForecastCommand::date),
                Optional.ofNullable(population),
                below);
        ForecastRun.Finished today = new ForecastRun(
                        longRange ? inputs.with("long-range", "true") : inputs,
                        question,
                        work.out(),
                        work.threads(),
                        listener)
                .execute();
        return String.join(
                System.lineSeparator(),
                ForecastFiles.forTerminal(today.locationForecasts()),
                "The tables and forecast.html are in " + today.folder());
    }

    private String submit(Inputs inputs, Listener listener) {
        if (population != null || longRange) {
            throw new BadInputException("--population and --long-range have no place in a hub's submission");
        }
        var question = new HubForecast.Question(
                Optional.ofNullable(model),
                team == null ? ExportCommand.DEFAULT_TEAM : team,
                Optional.ofNullable(origin).map(ForecastCommand::date),
                Optional.ofNullable(location));
        HubForecast.Finished done = new HubForecast(inputs, question, work.out(), work.threads(), listener).execute();
        return String.join(
                System.lineSeparator(),
                Wording.printable(done.model() + ": " + done.contents() + "."),
                "Checked against tasks.json, and written to " + done.file());
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new BadInputException("--origin must be a date such as 2020-03-31, not " + Wording.quote(text));
        }
    }
}
