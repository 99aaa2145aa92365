package dev.hindcast.cli;

import dev.hindcast.input.BadInputException;
import dev.hindcast.pipeline.ForecastRun;
import dev.hindcast.pipeline.Listener;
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
                "Forecast the coming days, weeks or months, with the peak and the final size. On a hub, write a submission instead.")
final class ForecastCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private final InputOptions input = new InputOptions();

    @Option(names = "--location", paramLabel = "NAME", description = "Forecast only this location; by default all.")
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
            description = "Ask SCIR when active cases will fall below this number; by default 1000.")
    private double below = 1000;

    @Option(
            names = "--long-range",
            description =
                    "Judge peaks and final sizes by this file's earlier waves, in place of the shipped COVID-19 study.")
    private boolean longRange;

    @Option(names = "--model", paramLabel = "NAME", description = "On a hub, the model whose submission is written.")
    private @Nullable String model;

    @Option(
            names = "--team",
            paramLabel = "NAME",
            description = "On a hub, your team's name, as in <team>-<model>; by default hindcast.")
    private @Nullable String team;

    @Mixin
    private final WorkOptions work = new WorkOptions();

    @Override
    public void run() {
        if (!(below > 0) || (population != null && !(population > 0))) {
            throw new BadInputException("--below and --population must be above 0");
        }
        Listener listener = work.listener(spec.commandLine().getErr());
        var question = new ForecastRun.Question(
                Optional.ofNullable(location),
                Optional.ofNullable(origin).map(ForecastCommand::date),
                Optional.ofNullable(population),
                below,
                longRange,
                Optional.ofNullable(model),
                Optional.ofNullable(team),
                input.targets());
        String said = input.withAnyTargets(
                inputs -> new ForecastRun(inputs, question, work.out(), work.threads(), listener).execute());
        spec.commandLine().getOut().println(said);
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new BadInputException("--origin must be a date such as 2020-03-31, not " + Wording.quote(text));
        }
    }
}
