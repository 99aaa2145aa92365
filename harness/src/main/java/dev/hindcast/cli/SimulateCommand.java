package dev.hindcast.cli;

import dev.hindcast.input.BadInputException;
import dev.hindcast.simulate.CountNoise;
import dev.hindcast.simulate.Family;
import dev.hindcast.simulate.Simulation;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "simulate",
        description = "Write a data file from a model's own equations, to see whether a fit recovers its parameters.",
        footerHeading = "%nParameters:%n",
        footer = {
            "  gompertz  N0, a, and mu0 or K",
            "  rt        a, gamma, t0, t1, C, reporting-delay, fatality",
            "  scir      beta, lambda, p, q, population, I0, confinement_day"
        })
final class SimulateCommand implements Runnable {
    private static final int MOST_DAYS = 10_000;
    private static final int MOST_ROWS = 2_000_000;

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "FAMILY", description = "gompertz, rt or scir.")
    private Family family = Family.GOMPERTZ;

    @Parameters(index = "1..*", paramLabel = "NAME=VALUE", description = "Parameters; each has a default.")
    private @Nullable List<String> parameters;

    @Option(names = "--days", paramLabel = "N", description = "The length of the series; by default 150.")
    private int days = 150;

    @Option(names = "--start", paramLabel = "DATE", description = "Its first day; by default 2020-03-01.")
    private String start = "2020-03-01";

    @Option(
            names = "--noise",
            paramLabel = "KIND",
            description = "On each day's counts: none (the default), poisson, or a further spread such as 0.2.")
    private String noise = "none";

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the noise; by default 1.")
    private long seed = 1;

    @Option(names = "--locations", paramLabel = "N", description = "How many series, each with noise of its own.")
    private int locations = 1;

    @Option(names = "--out", paramLabel = "FILE", description = "A new CSV file; by default standard output.")
    private @Nullable Path out;

    @Override
    public void run() {
        if (days < 1 || days > MOST_DAYS) {
            throw new BadInputException("--days must be from 1 to " + MOST_DAYS + ", not " + days);
        }
        if (locations < 1 || locations > MOST_ROWS / days) {
            throw new BadInputException(
                    "--locations must be from 1 to " + MOST_ROWS / days + " for so many days, not " + locations);
        }
        Simulation simulation = new Simulation(family, parameters == null ? List.of() : parameters, days);
        Optional<CountNoise> chosen =
                noise.equalsIgnoreCase("none") ? Optional.empty() : Optional.of(CountNoise.parse(noise));
        String csv = simulation.csv(firstDay(), locations, chosen, seed);
        if (out == null) {
            spec.commandLine().getOut().print(csv);
        } else {
            write(csv, out);
        }
        spec.commandLine().getErr().println("Simulated " + Wording.name(family) + " " + simulation.describe());
    }

    private LocalDate firstDay() {
        try {
            return LocalDate.parse(start);
        } catch (DateTimeParseException e) {
            throw new BadInputException("--start must be a date such as 2020-03-01, not " + Wording.quote(start));
        }
    }

    private static void write(String csv, Path file) {
        try {
            Files.writeString(file, csv, StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException e) {
            throw new BadInputException(file, "exists already; remove it, or choose another --out");
        } catch (IOException e) {
            throw new BadInputException(file, "cannot be written: " + Wording.cause(e) + "; choose another --out");
        }
    }
}
