package dev.hindcast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hindcast.testing.Fixtures;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher, as it stands in an unpacked archive, around a jar that points to the classes under test. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    static Path home;

    @BeforeAll
    static void install() throws IOException {
        Files.copy(Fixtures.ROOT.resolve("hindcast"), home.resolve("hindcast"), StandardCopyOption.COPY_ATTRIBUTES);
        for (String settings : List.of("jvm.options", "short-run.directives")) {
            Files.copy(Fixtures.ROOT.resolve("harness/src/main/launcher").resolve(settings), home.resolve(settings));
        }
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                                .map(entry -> Path.of(entry).toUri().toString())
                                .collect(Collectors.joining(" ")));
        new JarOutputStream(Files.newOutputStream(home.resolve("hindcast.jar")), manifest).close();
        Fixtures.write(home, "data.csv", Fixtures.table(30, List.of("A"), (location, day) -> 200 + day * day));
        Fixtures.write(home, "s.yaml", "data: {file: data.csv}\nmodels: flat");
    }

    private static Cli shell(String command) throws IOException, InterruptedException {
        return Cli.spawn(List.of("bash", "-c", "cd \"$0\" && " + command, home.toString()));
    }

    @Test
    @Timeout(120)
    void descriptorZeroIsStandardInput() throws IOException, InterruptedException {
        assertThat(shell("cat data.csv | ./hindcast check /dev/fd/0 2>&1 | cat").err())
                .contains("Would run")
                .doesNotContain("WARNING");
    }

    @Test
    void aRunNeedsNoStandardDescriptorAndUsesVectors() throws IOException, InterruptedException {
        assertThat(shell("./hindcast run s.yaml --out closed <&- >&- 2>&-").status())
                .isZero();
        assertThat(home.resolve("closed/run.json")).content().contains("\"kernels\": \"vector");
    }

    @Test
    void aRunShowsTheJvmsComplaintsButNotItsAnnouncements() throws IOException, InterruptedException {
        assertThat(shell("./hindcast run s.yaml --out quiet").err())
                .contains("flat")
                .doesNotContain("directives");
        assertThat(shell("JAVA_OPTS=-Xmx1m ./hindcast run s.yaml --out small").err())
                .contains("heap");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aJvmThatCannotReserveItsMemorySaysSo() throws IOException, InterruptedException {
        Cli done = shell("./hindcast --version && ulimit -c 0 -v 2000000 && JAVA_OPTS=-Xmx8g ./hindcast run s.yaml");

        assertThat(done.status()).isEqualTo(1);
        assertThat(done.out() + done.err()).contains("Could not reserve");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void outputThatIsLostIsAFailure() throws IOException, InterruptedException {
        Cli done = shell("./hindcast schema >/dev/full");

        assertThat(done.status()).isEqualTo(1);
        assertThat(done.err()).contains("cannot write to standard output");
    }
}
