package dev.hindcast.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hindcast.testing.Fixtures;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.management.JMException;
import javax.management.ObjectName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OptimisingCompilerTest {
    private static final Path MAIN = Fixtures.ROOT.resolve("harness/src/main");

    /** Without that compiler, vector code is many times slower than scalar code. */
    @Test
    void theDirectivesLetItCompileAllVectorCode() throws Exception {
        List<String> prefixes = Pattern.compile("\"(dev/hindcast/[\\w/]+/)\\*\\.\\*\"")
                .matcher(Fixtures.read(MAIN.resolve("launcher/short-run.directives")))
                .results()
                .map(match -> match.group(1))
                .toList();
        try (Stream<Path> files = Files.walk(MAIN.resolve("java"))) {
            assertThat(files.filter(Files::isRegularFile)
                            .filter(file -> Fixtures.read(file).contains("import jdk.incubator.vector")))
                    .isNotEmpty()
                    .allMatch(file -> prefixes.stream()
                            .anyMatch(prefix ->
                                    file.startsWith(MAIN.resolve("java").resolve(prefix))));
        }
    }

    @Test
    void onlyTheLaunchersDirectivesAreLifted(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("directives"), "[{match: \"no/Such.*\", c2: {Exclude: true}}]");
        command("compilerDirectivesAdd", file.toString());
        OptimisingCompiler.unconfine();
        assertThat(command("compilerDirectivesPrint")).contains("no/Such");

        System.setProperty("hindcast.shortRunDirectives", "true");
        try {
            OptimisingCompiler.unconfine();
        } finally {
            System.clearProperty("hindcast.shortRunDirectives");
        }
        assertThat(command("compilerDirectivesPrint")).doesNotContain("no/Such");
    }

    private static String command(String name, String... arguments) throws JMException {
        return (String) ManagementFactory.getPlatformMBeanServer()
                .invoke(
                        new ObjectName("com.sun.management:type=DiagnosticCommand"),
                        name,
                        new Object[] {arguments},
                        new String[] {String[].class.getName()});
    }
}
