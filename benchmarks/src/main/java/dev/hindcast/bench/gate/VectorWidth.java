package dev.hindcast.bench.gate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hindcast.numerics.Kernels;
import java.io.IOException;
import java.util.List;

/** How many doubles a vector holds under the options of the measured JVMs. */
final class VectorWidth {
    private VectorWidth() {}

    static int of(Build build) throws IOException {
        Process process =
                build.java(VectorWidth.class).redirectErrorStream(true).start();
        List<String> lines = process.inputReader(UTF_8).lines().toList();
        if (process.onExit().join().exitValue() != 0) {
            throw new GateException("The measured JVM does not start; check -Dbench.jvm:\n" + String.join("\n", lines));
        }
        return Integer.parseInt(lines.get(lines.size() - 1));
    }

    public static void main(String[] args) {
        System.out.println(Kernels.best().lanes());
    }
}
