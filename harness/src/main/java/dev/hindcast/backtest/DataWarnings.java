package dev.hindcast.backtest;

import dev.hindcast.input.assembly.Anomalies;
import dev.hindcast.model.scir.Scir;
import dev.hindcast.numerics.Decimals;
import dev.hindcast.scenario.ConfiguredModel;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Target;
import dev.hindcast.series.TimeStep;
import dev.hindcast.text.Wording;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What a reader should know about a study's data as it stood on a day, naming at most {@code most} cases of each kind. */
record DataWarnings(Study study, int most, LocalDate day) {
    private static final Pattern PERCENT = Pattern.compile("(?i)%|percent|pct");
    private static final Pattern SHARE = Pattern.compile("(?i)share|(?<![a-z])prop|fraction|positivity");

    List<String> all() {
        List<String> warnings = new ArrayList<>(study.data().warnings());
        warnings.addAll(Anomalies.in(study.chosen().stream()
                        .flatMap(plan -> plan.series().knownOn(day).stream())
                        .toList())
                .summary(most));
        TimeStep reported = study.data().sampling().reported();
        if (reported.days() > study.timeline().period().days()) {
            warnings.add(
                    "the reports are a %1$s apart, but horizons count %2$ss here; to count %1$ss, set period: %1$s (--period %1$s) and give horizons in %1$ss"
                            .formatted(
                                    Wording.name(reported),
                                    Wording.name(study.timeline().period())));
        }
        addZeros(warnings);
        List<String> idle = locations(plan -> plan.originCount() == 0);
        if (!idle.isEmpty()) {
            warnings.add("no origin in " + Wording.count(idle.size(), "location") + ": " + Wording.some(idle, most));
        }
        addActiveCases(warnings);
        ceiling().ifPresent(warnings::add);
        return warnings;
    }

    /** Advises a ceiling for a share that has none, and warns of one that the data pass. */
    private Optional<String> ceiling() {
        Quantity quantity = study.scenario().quantity();
        double ceiling = study.scenario().ceiling();
        if (Double.isFinite(ceiling)) {
            List<String> above = locations(plan -> highest(plan) > ceiling);
            return above.isEmpty()
                    ? Optional.empty()
                    : Optional.of("the data pass the ceiling of " + Decimals.text(ceiling)
                            + ", which no built-in model may; check its unit. They do so in "
                            + Wording.count(above.size(), "location") + ": " + Wording.some(above, most));
        }
        if (quantity.kind() != Quantity.Kind.LEVEL || quantity.isDailyTarget()) {
            return Optional.empty();
        }
        double highest =
                study.chosen().stream().mapToDouble(this::highest).max().orElse(0);
        boolean percent = PERCENT.matcher(quantity.name()).find();
        if (highest > 100 || !(percent || SHARE.matcher(quantity.name()).find() || (highest > 0 && highest <= 1))) {
            return Optional.empty();
        }
        String limit = percent || highest > 1 ? "100" : "1";
        return Optional.of(Wording.quote(quantity.name()) + " looks like a share, but forecasts may pass " + limit
                + "; if it cannot, set ceiling: " + limit + " (--ceiling " + limit + ")");
    }

    private double highest(LocationPlan plan) {
        return plan.series().knownOn(day).stream()
                .flatMapToDouble(history -> Arrays.stream(history.values(0)))
                .max()
                .orElse(0);
    }

    private void addZeros(List<String> warnings) {
        List<String> zeros = new ArrayList<>();
        for (LocationPlan plan : study.chosen()) {
            int days = plan.series().absentZeros(day);
            if (days > 0) {
                zeros.add(plan.series().location() + ", "
                        + Wording.count(
                                days,
                                study.data().sampling().sumsDays()
                                        ? "day"
                                        : Wording.name(study.timeline().period())));
            }
        }
        if (!zeros.isEmpty()) {
            warnings.add("days without a report count as zeros (for weekly or missing reports, use --absent gap), in "
                    + Wording.count(zeros.size(), "location") + ": " + Wording.some(zeros, most));
        }
    }

    private void addActiveCases(List<String> warnings) {
        boolean isTarget = study.scenario().quantity().target() == Target.ACTIVE;
        boolean scir = study.scenario().withMembers().stream()
                .anyMatch(model -> model instanceof ConfiguredModel.Fitted fitted && fitted.model() instanceof Scir);
        List<String> guessed =
                locations(plan -> (isTarget || scir) && !plan.series().has(Measure.RECOVERED));
        if (!guessed.isEmpty()) {
            warnings.add((isTarget ? "" : "for SCIR, ")
                    + "active cases are the cases of the last 14 days where there are no recovered counts: "
                    + (guessed.size() == study.chosen().size() ? "in every location" : Wording.some(guessed, most)));
        }
        // As a target, active cases end with the recovered counts.
        List<String> frozen =
                locations(plan -> scir && !isTarget && plan.series().hasStopped(Measure.RECOVERED, day));
        if (!frozen.isEmpty()) {
            warnings.add("the recovered counts stop early, so SCIR sees too many active cases: "
                    + Wording.some(frozen, most));
        }
    }

    private List<String> locations(Predicate<LocationPlan> condition) {
        return study.chosen().stream()
                .filter(condition)
                .map(plan -> plan.series().location())
                .toList();
    }
}
