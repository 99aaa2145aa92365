package dev.hindcast.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hindcast.backtest.Build;
import dev.hindcast.backtest.Engine;
import dev.hindcast.input.BadInputException;
import dev.hindcast.pipeline.Inputs;
import dev.hindcast.pipeline.OutputException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code hindcast} command. */
@Command(
        name = "hindcast",
        description = "Backtests epidemic forecasting models: goes back to past dates, fits every model to what was"
                + " known then, and scores its forecasts against what happened.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        sortOptions = false,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:done", "1:failed, for a reason other than bad input", "2:bad input"})
public final class Main {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;
    private static final Set<String> LOADING_A_STUDY = Set.of("run", "check", "forecast");

    private static final Map<String, Supplier<Object>> COMMANDS = new LinkedHashMap<>();

    static {
        COMMANDS.put("run", RunCommand::new);
        COMMANDS.put("check", CheckCommand::new);
        COMMANDS.put("forecast", ForecastCommand::new);
        COMMANDS.put("summarise", SummariseCommand::new);
        COMMANDS.put("report", ReportCommand::new);
        COMMANDS.put("export", ExportCommand::new);
        COMMANDS.put("simulate", SimulateCommand::new);
        COMMANDS.put("models", ModelsCommand::new);
        COMMANDS.put("schema", SchemaCommand::new);
        COMMANDS.put("completion", AutoComplete.GenerateCompletion::new);
        COMMANDS.put("help", CommandLine.HelpCommand::new);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"hindcast " + Build.version()};
        }
    }

    private Main() {}

    public static void main(String[] args) {
        if (args.length > 0 && LOADING_A_STUDY.contains(args[0])) {
            Inputs.warmUp();
        }
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
        StandardOutput out = new StandardOutput();
        int status = execute(new PrintWriter(out, true, UTF_8), new PrintWriter(System.err, true, UTF_8), args);
        out.failure().ifPresent(cause -> System.err.println("hindcast: cannot write to standard output: " + cause));
        System.exit(status == 0 && out.failure().isPresent() ? FAILED : status);
    }

    /** Runs a command in this JVM and returns its exit status. */
    static int execute(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = new CommandLine(new Main());
        // Picocli reflects on every command that it is given, which a short run would notice.
        boolean onlyOne = args.length > 0
                && COMMANDS.containsKey(args[0])
                && !Set.of("completion", "help").contains(args[0]);
        COMMANDS.forEach((name, command) -> {
            if (!onlyOne || name.equals(args[0])) {
                line.addSubcommand(name, command.get());
            }
        });
        line.setOut(out).setErr(err).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
        line.setExecutionExceptionHandler((exception, command, parsed) -> explain(exception, err));
        try {
            return line.execute(args);
        } catch (OutOfMemoryError e) {
            err.println("hindcast: out of memory; allow more, as with JAVA_OPTS=-Xmx4g, and add --resume");
            return FAILED;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int explain(Exception exception, PrintWriter err) {
        if (exception instanceof BadInputException
                || exception instanceof OutputException
                || exception instanceof Engine.Failure
                || exception instanceof CancellationException) {
            err.println("hindcast: " + exception.getMessage());
        } else {
            exception.printStackTrace(err);
        }
        return exception instanceof BadInputException ? BAD_INPUT : FAILED;
    }
}
