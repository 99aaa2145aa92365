package dev.hindcast.bench.gate;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.CompilerHints;

/**
 * A built tree, whose benchmarks run with its own classes, jars, data and launcher options.
 *
 * @param module the tree's {@code benchmarks} folder
 * @param methods each benchmark's method by its short name, such as {@code Fit.scir}, which survives a change of package
 */
record Build(String label, Path module, String classPath, List<String> jvmOptions, SortedMap<String, String> methods) {
    private static final String REFERENCE_METHOD = ".plain";
    private static final String DEFAULT_REFERENCE = "Convolution" + REFERENCE_METHOD;

    static Build of(String label, Path module, List<String> extraOptions) throws IOException {
        Path classes = module.resolve("target/classes");
        String classPath = String.join(
                File.pathSeparator,
                copyForkMain(module.resolve("target/fork")).toString(),
                classes.toString(),
                Files.readString(module.resolve("target/classpath.txt")).strip());
        List<String> options = new ArrayList<>(List.of(
                "@" + module.resolveSibling("harness/src/main/launcher/jvm.options"),
                "-XX:+UseParallelGC",
                "-Xmn128m",
                "-Djmh.ignoreLock=true",
                "-XX:CompileCommandFile=" + classes.resolve("META-INF/CompilerHints")));
        CompilerHints.addCompilerHints(options);
        options.addAll(extraOptions);
        return new Build(label, module, classPath, List.copyOf(options), methodsIn(classes));
    }

    /** The benchmarks that are judged: all but the scalar references. */
    List<String> benchmarks() {
        return methods.keySet().stream()
                .filter(name -> !name.endsWith(REFERENCE_METHOD))
                .toList();
    }

    /** The scalar code that a recorded ratio divides by: that of the benchmark's class, if it has any. */
    String referenceOf(String benchmark) {
        String own = benchmark.substring(0, benchmark.indexOf('.')) + REFERENCE_METHOD;
        return methods.containsKey(own) ? own : DEFAULT_REFERENCE;
    }

    String method(String benchmark) {
        return Objects.requireNonNull(methods.get(benchmark), benchmark);
    }

    ProcessBuilder java(Class<?> main, String... arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(jvmOptions);
        command.addAll(List.of("-cp", classPath, main.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).directory(module.toFile());
    }

    static String shortName(String method) {
        return method.replaceFirst("^.*\\.(\\w+?)(?:Benchmark)?(\\.\\w+)$", "$1$2");
    }

    private static SortedMap<String, String> methodsIn(Path classes) throws IOException {
        SortedMap<String, String> methods = new TreeMap<>();
        try (InputStream list = Files.newInputStream(classes.resolve("META-INF/BenchmarkList"))) {
            for (BenchmarkListEntry entry : BenchmarkList.readBenchmarkList(list)) {
                String method = entry.getUsername();
                if (entry.getParams().hasValue()) {
                    throw new GateException(method + " has a @Param; give each case a method of its own");
                }
                String other = methods.put(shortName(method), method);
                if (other != null && !other.equals(method)) {
                    throw new GateException(method + " and " + other + " have the same short name; rename one");
                }
            }
        }
        return methods;
    }

    private static Path copyForkMain(Path folder) throws IOException {
        String name = ForkMain.class.getName().replace('.', '/') + ".class";
        Path copy = folder.resolve(name);
        Files.createDirectories(copy.getParent());
        try (InputStream bytes = ClassLoader.getSystemResourceAsStream(name)) {
            Files.copy(bytes, copy, StandardCopyOption.REPLACE_EXISTING);
        }
        return folder;
    }
}
