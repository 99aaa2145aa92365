package dev.hindcast.cli;

import dev.hindcast.input.BadInputException;
import dev.hindcast.pipeline.RunSlice;
import dev.hindcast.score.Selection;
import dev.hindcast.score.SliceKey;
import dev.hindcast.text.Wording;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "summarise",
        sortOptions = false,
        description = "Score a part of a finished run, in groups of your choice, without refitting.")
final class SummariseCommand implements Runnable {
    private enum Format {
        TABLE,
        CSV
    }

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The run's output folder.")
    private Path folder;

    @Option(
            names = "--by",
            paramLabel = "KEY",
            split = ",",
            description = "Any of model (the default), location, horizon, origin, month and season.")
    private List<String> by = new ArrayList<>();

    @Option(names = "--model", paramLabel = "IDS", description = "Only these models. Repeat it, or use commas.")
    private List<String> models = new ArrayList<>();

    @Option(names = "--location", paramLabel = "NAMES", description = "Only these locations. Repeat it, or use commas.")
    private List<String> locations = new ArrayList<>();

    @Option(names = "--from", paramLabel = "DATE", description = "The first day or month, as 2024-12-01 or 2024-12.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "DATE", description = "The last day or month, which is included.")
    private @Nullable String to;

    @Option(
            names = "--date-of",
            paramLabel = "WHAT",
            description = "The date that --from, --to, month and season refer to: origin (the default), when the"
                    + " forecast was made, or target, the period that it is for.")
    private Selection.DateOf dateOf = Selection.Dates.ALL.dateOf();

    @Option(
            names = "--season-start",
            paramLabel = "MONTH",
            description = "The name of the month in which a season begins; by default august.")
    private Month seasonStart = Selection.Dates.ALL.seasonStart();

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "table (the default), with the main scores, or csv, with all of them.")
    private Format format = Format.TABLE;

    @Override
    public void run() {
        Selection.Dates dates = new Selection.Dates(
                date("--from", from, month -> month.atDay(1)),
                date("--to", to, YearMonth::atEndOfMonth),
                dateOf,
                seasonStart);
        List<SliceKey> keys = by.isEmpty()
                ? List.of(SliceKey.MODEL)
                : by.stream().map(String::strip).map(SliceKey::named).toList();
        RunSlice slice = new RunSlice(folder, new Selection(keys, models, locations, dates));
        PrintWriter out = spec.commandLine().getOut();
        List<String> notes = format == Format.CSV ? slice.writeCsv(out::print) : slice.writeTable(out::print);
        out.flush();
        PrintWriter forNotes = format == Format.CSV ? spec.commandLine().getErr() : out;
        notes.forEach(note -> forNotes.println(Wording.printable(note)));
    }

    private static Optional<LocalDate> date(String flag, @Nullable String text, Function<YearMonth, LocalDate> dayOf) {
        try {
            return Optional.ofNullable(text)
                    .map(date ->
                            date.matches("\\d{4}-\\d{2}") ? dayOf.apply(YearMonth.parse(date)) : LocalDate.parse(date));
        } catch (DateTimeParseException e) {
            throw new BadInputException(flag + " needs a day such as 2024-12-01 or a month such as 2024-12, not "
                    + Wording.quote(e.getParsedString()));
        }
    }
}
