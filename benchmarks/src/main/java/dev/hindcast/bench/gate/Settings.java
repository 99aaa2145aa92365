package dev.hindcast.bench.gate;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The properties that the module's POM explains and passes on.
 *
 * @param maven the command that starts Maven as the running build was started
 */
record Settings(
        Mode mode, Optional<String> against, Optional<String> only, List<String> jvmOptions, List<String> maven) {
    enum Mode {
        CHECK,
        RECORD,
        SMOKE
    }

    static Settings fromSystemProperties() {
        String name = property("bench").orElse("check");
        Mode mode = Stream.of(Mode.values())
                .filter(value -> value.name().toLowerCase(Locale.ROOT).equals(name))
                .findFirst()
                .orElseThrow(() -> new GateException("-Dbench must be check, record or smoke, not " + name));
        List<String> jvmOptions =
                property("bench.jvm").map(text -> List.of(text.split("\\s+"))).orElse(List.of());
        return new Settings(mode, property("bench.against"), property("bench.only"), jvmOptions, mavenCommand());
    }

    /** Those that -Dbench.only names, in full or by their class; all without it. */
    List<String> select(List<String> benchmarks) {
        return only.map(wanted -> {
                    List<String> selected = benchmarks.stream()
                            .filter(name -> name.equals(wanted) || name.startsWith(wanted + "."))
                            .toList();
                    if (selected.isEmpty()) {
                        throw new GateException("-Dbench.only=" + wanted + " is none of " + benchmarks);
                    }
                    return selected;
                })
                .orElse(benchmarks);
    }

    private static List<String> mavenCommand() {
        String script = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
        List<String> command = new ArrayList<>();
        command.add(property("maven.home")
                .map(home -> Path.of(home, "bin", script).toString())
                .orElse(script));
        property("maven.repo.local").ifPresent(folder -> command.add("-Dmaven.repo.local=" + folder));
        if (Boolean.getBoolean("maven.offline")) {
            command.add("--offline");
        }
        return List.copyOf(command);
    }

    private static Optional<String> property(String name) {
        return Optional.of(System.getProperty(name, "").strip()).filter(value -> !value.isEmpty());
    }
}
