package example;

import dev.hindcast.Hindcast;
import java.nio.file.Path;

/** Runs a scenario from code. The arguments are the scenario and the output folder. */
public final class Study {
    private Study() {}

    public static void main(String[] args) {
        Hindcast.Result result = Hindcast.of(Path.of(args[0]))
                .with(new Growth())
                .out(Path.of(args[1]))
                .run();
        System.out.println(result.verdict());
        System.out.println("Day-5 error of growth: " + result.score("growth", 5, "mean_rel_error"));
    }
}
