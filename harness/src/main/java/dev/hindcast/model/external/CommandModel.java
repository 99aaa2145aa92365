package dev.hindcast.model.external;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Model;
import dev.hindcast.model.Request;
import dev.hindcast.model.Settings;
import dev.hindcast.series.History;
import dev.hindcast.series.Target;
import dev.hindcast.text.Wording;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;

/** A user's program in any language, which answers one line of JSON with another. Each worker has its own process. */
public final class CommandModel implements External {
    private static final double DEFAULT_TIMEOUT = 60;

    private final List<String> command;
    private final Path folder;
    private final double timeout;
    private final Queue<Program> idle = new ConcurrentLinkedQueue<>();
    private volatile boolean closed;

    public CommandModel() {
        this(List.of(), Path.of(""), DEFAULT_TIMEOUT);
    }

    private CommandModel(List<String> command, Path folder, double timeout) {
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
        if (words.isEmpty()) {
            throw settings.invalid("command", "is needed, as a list such as [python3, model.py]");
        }
        if (Program.find(words.get(0), settings.folder()).isEmpty()) {
            throw settings.invalid(
                    "command",
                    "names no program that can be run: " + Wording.quote(words.get(0))
                            + ". No shell is used, so give each word on its own, as in [python3, model.py]");
        }
        return new CommandModel(words, settings.folder(), seconds);
    }

    @Override
    public Inspection inspect(Target target) {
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
        Program waiting = idle.poll();
        Program program = waiting != null && waiting.isReadyOrEnd() ? waiting : Program.start(command, folder);
        Protocol.Answer answer = program.ask(
                Protocol.question(history, request),
                Duration.ofNanos((long) (timeout * 1e9)),
                line -> Protocol.answer(line, request.horizons()));
        idle.add(program);
        if (closed) {
            close();
        }
        return answer.forecastOrThrow();
    }

    @Override
    public void close() {
        closed = true;
        for (Program program; (program = idle.poll()) != null; ) {
            program.finish();
        }
    }
}
