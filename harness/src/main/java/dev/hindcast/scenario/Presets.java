package dev.hindcast.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.hindcast.model.baseline.Seasonal;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.TimeStep;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The named models, which {@code presets.yaml} defines in the words of a scenario. */
public final class Presets {
    /** The preset that Hindcast recommends for daily running totals and active cases. */
    public static final String RECOMMENDED = "ensemble";

    private static final String POOLED = "pooled";

    /** An ensemble's members unless it names others. */
    static final List<String> MEMBERS = List.of("trend", "flat", "gompertz-last-three", Seasonal.TYPE);

    /** Those that run only when named. */
    private static final Set<String> VARIANTS = Set.of("scir-anchored");

    private static final Node.Mapping PRESETS = load();

    private Presets() {}

    private static Node.Mapping load() {
        try (InputStream in = requireNonNull(Presets.class.getResourceAsStream("presets.yaml"))) {
            return Yaml.parse(new String(in.readAllBytes(), UTF_8), Path.of("presets.yaml"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Set<String> names() {
        return Collections.unmodifiableSet(PRESETS.entries().keySet());
    }

    /** What a scenario that lists no models runs, where they suit its target. */
    static Stream<String> defaults(Quantity quantity, boolean hasCovariates) {
        // On daily totals pooled is no better than the ensemble, and would triple the time of a run.
        // With covariates it is needed all the same, to measure their worth against.
        boolean runsPooled = hasCovariates || !quantity.isDailyTarget();
        return names().stream()
                .filter(name -> isUsual(name, quantity) && (runsPooled || !name.equals(POOLED)))
                .filter(name -> hasCovariates || !asksForCovariates(name));
    }

    private static boolean asksForCovariates(String name) {
        return PRESETS.get(name) instanceof Node.Mapping preset && preset.get(CovariateChoice.KEY) != null;
    }

    /** Those of the {@link #MEMBERS} that are usual for a quantity. */
    static Stream<String> members(Quantity quantity) {
        return MEMBERS.stream().filter(name -> isUsual(name, quantity));
    }

    /** Weekly data often span less than a year, so {@code seasonal} runs unasked only on months. */
    private static boolean isUsual(String name, Quantity quantity) {
        return !VARIANTS.contains(name) && (!name.equals(Seasonal.TYPE) || quantity.timeStep() == TimeStep.MONTH);
    }

    /** The preset that Hindcast recommends for a quantity. */
    public static String recommended(Quantity quantity) {
        return quantity.isDailyTarget() ? RECOMMENDED : POOLED;
    }

    /** A preset's definition in flow style. */
    public static String describe(String name) {
        return flow(requireNonNull(PRESETS.get(name)));
    }

    private static String flow(Node node) {
        return node instanceof Node.Mapping mapping
                ? mapping.entries().entrySet().stream()
                        .map(entry ->
                                entry.getKey() + ": " + flow(entry.getValue().value()))
                        .collect(Collectors.joining(", ", "{", "}"))
                : ((Node.Scalar) node).text();
    }

    /** The preset as if it had been typed on this line of the user's file. */
    static Optional<Node.Mapping> find(String name, int line) {
        return Optional.ofNullable((Node.Mapping) PRESETS.get(name)).map(preset -> moved(preset, line));
    }

    private static Node.Mapping moved(Node.Mapping mapping, int line) {
        Node.Mapping moved = Node.Mapping.empty(line);
        for (Map.Entry<String, Node.Entry> entry : mapping.entries().entrySet()) {
            moved = entry.getValue().value() instanceof Node.Mapping inner
                    ? moved.with(entry.getKey(), moved(inner, line))
                    : moved.with(entry.getKey(), ((Node.Scalar) entry.getValue().value()).text());
        }
        return moved;
    }
}
