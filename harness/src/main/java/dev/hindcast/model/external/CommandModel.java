package dev.hindcast.model.external;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Model;
import dev.hindcast.model.Request;
import dev.hindcast.model.Settings;
import dev.hindcast.series.History;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.TimeStep;
import dev.hindcast.text.Wording;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.stream.Stream;

/** A user's program in any language, which answers one line of JSON with another. Each worker has its own process. */
public final class CommandModel implements External {
    private static final double DEFAULT_TIMEOUT = 60;

    private final List<String> command;
    private final Path folder;
    private final double timeout;
    private final Set<Quantity.Kind> kinds;
    private final Set<TimeStep> periods;
    private final Queue<Program> idle = new ConcurrentLinkedQueue<>();
    private volatile boolean closed;

    public CommandModel() {
        this(List.of(), Path.of(""), DEFAULT_TIMEOUT, Set.of(), Set.of());
    }

    private CommandModel(
            List<String> command, Path folder, double timeout, Set<Quantity.Kind> kinds, Set<TimeStep> periods) {
        this.kinds = kinds;
        this.periods = periods;
        this.command = command;
        this.folder = folder;
        this.timeout = timeout;
    }

    @Override
    public String type() {
        return "command";
    }

    @Override
    public String description() {
        return "Your own program, in any language. A scenario with one runs code.";
    }

    @Override
    public Model configure(Settings settings) {
        List<String> words = settings.texts("command", "the program and its arguments, run in the scenario's folder");
        double seconds = settings.number("timeout", timeout, 0.01, 86_400, "the seconds allowed for one origin");
        Set<Quantity.Kind> asked = some(
                settings,
                "kinds",
                Quantity.Kind.class,
                "which of total, new and level it handles; by default totals and active cases");
        Set<TimeStep> each =
                some(settings, "periods", TimeStep.class, "which of day, week and month it handles; by default day");
        boolean joint = settings.flag("joint", false, "whether it is asked about all locations at once");
        if (words.isEmpty()) {
            throw settings.invalid("command", "is needed, as a list such as [python3, model.py]");
        }
        if (Program.find(words.get(0), settings.folder()).isEmpty()) {
            throw settings.invalid(
                    "command",
                    "names no program that can be run: " + Wording.quote(words.get(0))
                            + ". No shell is used, so give each word on its own, as in [python3, model.py]");
        }
        CommandModel model = new CommandModel(words, settings.folder(), seconds, asked, each);
        return joint ? new JointCommandModel(model) : model;
    }

    private static <E extends Enum<E>> Set<E> some(Settings settings, String name, Class<E> type, String meaning) {
        List<String> valid =
                Arrays.stream(type.getEnumConstants()).map(Wording::name).toList();
        Set<E> chosen = EnumSet.noneOf(type);
        for (String text : settings.texts(name, meaning)) {
            if (!valid.contains(text)) {
                throw settings.invalid(name, "has an " + Wording.unknown("value", text, valid));
            }
            chosen.add(type.getEnumConstants()[valid.indexOf(text)]);
        }
        return chosen;
    }

    @Override
    public Optional<String> whyUnsupported(Quantity quantity) {
        List<String> needed = new ArrayList<>();
        if (!(kinds.isEmpty() ? quantity.accumulates() : kinds.contains(quantity.kind()))) {
            needed.add("kinds: [" + Wording.name(quantity.kind()) + "]");
        }
        if (!(periods.isEmpty() ? quantity.timeStep() == TimeStep.DAY : periods.contains(quantity.timeStep()))) {
            needed.add("periods: [" + Wording.name(quantity.timeStep()) + "]");
        }
        return needed.isEmpty()
                ? Optional.empty()
                : Optional.of("it has not asked for them; if the program handles them, give it "
                        + String.join(" and ", needed));
    }

    @Override
    public Inspection inspect(Quantity quantity) {
        List<Path> files = Stream.concat(
                        Program.find(command.get(0), folder).stream(),
                        command.stream().skip(1).map(word -> Program.within(folder, word)))
                .filter(File::isFile)
                .map(File::toPath)
                .toList();
        return new Inspection(files, List.of("runs the command: " + String.join(" ", command)));
    }

    @Override
    public Forecast forecast(History history, Request request) {
        return ask(Protocol.question(history, request), line -> Protocol.answer(line, request.horizons()))
                .forecastOrThrow();
    }

    <T> T ask(String question, Function<String, T> parser) {
        Program waiting = idle.poll();
        Program program = waiting != null && waiting.isReadyOrEnd() ? waiting : Program.start(command, folder);
        T answer = program.ask(question, Duration.ofNanos((long) (timeout * 1e9)), parser);
        idle.add(program);
        if (closed) {
            close();
        }
        return answer;
    }

    @Override
    public void close() {
        closed = true;
        for (Program program; (program = idle.poll()) != null; ) {
            program.finish();
        }
    }
}
