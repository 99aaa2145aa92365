package dev.hindcast.bench.gate;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Builds older commits in folders of their own under {@code cache}, once each, and installs nothing. */
record CommitBuilder(Repository repository, Path cache, Settings settings) {
    Build build(String commit) throws IOException {
        String label = commit.substring(0, 7);
        Path tree = cache.resolve(commit);
        Path module = tree.resolve("benchmarks");
        if (!isBuilt(module)) {
            System.out.println("Building " + label + " in " + tree);
            repository.export(commit, tree);
            Path log = tree.resolve("build.log");
            if (!runMaven(tree, log) || !isBuilt(module)) {
                throw new GateException("The benchmarks of " + label + " do not build (see " + log
                        + "); choose another commit with -Dbench.against=REF");
            }
        }
        return Build.of(label, module, settings.jvmOptions());
    }

    /** The class path is the last thing that a build writes, and goes stale when the folder is moved. */
    private static boolean isBuilt(Path module) throws IOException {
        Path classPath = module.resolve("target/classpath.txt");
        return Files.exists(classPath)
                && Stream.of(Files.readString(classPath).strip().split(File.pathSeparator, -1))
                        .allMatch(entry -> Files.exists(Path.of(entry)));
    }

    private boolean runMaven(Path tree, Path log) throws IOException {
        List<String> command = new ArrayList<>(settings.maven());
        command.addAll(List.of("-B", "-Dquick", "-Dmaven.test.skip", "-pl", "benchmarks", "-am", "package"));
        ProcessBuilder maven = new ProcessBuilder(command)
                .directory(tree.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        maven.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return maven.start().onExit().join().exitValue() == 0;
    }
}
