package dev.hindcast.bench.gate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** What {@code mvn verify -Pbench} runs, in the module's folder. */
public final class Gate {
    private static final Path MODULE = Path.of("").toAbsolutePath();
    private static final Path BASELINE = MODULE.resolve("baseline.csv");
    private static final int RECORDED_READINGS = 5;

    private final Repository repository = new Repository(MODULE.resolve("..").normalize());
    private final Settings settings;
    private final Baseline baseline;
    private final Build tree;
    private final List<String> benchmarks;
    private final int lanes;

    private Gate(Settings settings) throws IOException {
        this.settings = settings;
        baseline = Baseline.read(BASELINE);
        tree = Build.of("the working tree", MODULE, settings.jvmOptions());
        benchmarks = settings.select(tree.benchmarks());
        lanes = VectorWidth.of(tree);
    }

    public static void main(String[] args) throws IOException {
        try {
            Gate gate = new Gate(Settings.fromSystemProperties());
            switch (gate.settings.mode()) {
                case CHECK -> System.exit(new Check(gate.comparisons()).passes() ? 0 : 1);
                case RECORD -> gate.record();
                case SMOKE -> gate.smoke();
            }
        } catch (GateException e) {
            System.err.println(e.getMessage());
            System.exit(2);
        }
    }

    private List<Comparison> comparisons() throws IOException {
        Optional<Build> older = olderBuild();
        return benchmarks.stream()
                .map(benchmark -> older.filter(build -> build.benchmarks().contains(benchmark))
                        .map(build -> Comparison.withCommit(benchmark, tree, build))
                        .orElseGet(() -> Comparison.withRecord(baseline.nearest(benchmark, lanes), tree, lanes)))
                .toList();
    }

    private Optional<Build> olderBuild() throws IOException {
        String revision = settings.against().orElse(baseline.commit());
        Optional<String> commit = repository.resolve(revision);
        if (commit.isPresent()) {
            return Optional.of(
                    new CommitBuilder(repository, MODULE.resolve("target/commits"), settings).build(commit.get()));
        }
        if (settings.against().isPresent()) {
            throw new GateException("-Dbench.against=" + revision + " is no commit of this tree; correct or fetch it");
        }
        System.out.println("This tree's history lacks commit " + revision
                + ", so the recorded ratios are used, which catch only large slowdowns.");
        return Optional.empty();
    }

    /** The commit stands for every benchmark, so recording only some leaves it as it is. */
    private void record() throws IOException {
        Baseline recorded = baseline;
        for (String benchmark : benchmarks) {
            Comparison comparison = Comparison.withRecord(new Baseline.Ratio(benchmark, lanes, 1), tree, lanes);
            double[] ratios = new double[RECORDED_READINGS];
            for (int i = 0; i < ratios.length; i++) {
                ratios[i] = comparison.read().ratio();
            }
            recorded = recorded.with(new Baseline.Ratio(benchmark, lanes, StatUtils.percentile(ratios, 50)));
            System.out.println("Recorded " + benchmark + " on vectors of " + lanes + " doubles.");
        }
        String commit = repository
                .resolve("HEAD")
                .filter(head -> settings.only().isEmpty())
                .orElse(baseline.commit());
        new Baseline(commit, recorded.ratios()).write(BASELINE);
        System.out.println("The baseline names commit " + commit
                + (repository.hasUncommittedChanges("harness") ? ", which lacks your uncommitted changes." : "."));
    }

    private void smoke() throws IOException {
        benchmarks.forEach(benchmark -> baseline.nearest(benchmark, lanes));
        List<String> withReferences = benchmarks.stream()
                .flatMap(benchmark -> Stream.of(benchmark, tree.referenceOf(benchmark)))
                .distinct()
                .toList();
        for (String benchmark : withReferences) {
            try (Fork fork = new Fork(tree, benchmark)) {
                fork.time();
            }
            System.out.println(benchmark + " runs.");
        }
    }
}
