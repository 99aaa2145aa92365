package dev.hindcast.backtest;

import dev.hindcast.input.assembly.Anomalies;
import dev.hindcast.model.scir.Scir;
import dev.hindcast.scenario.ConfiguredModel;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Target;
import dev.hindcast.text.Wording;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** What a reader should know about a study's data as it stood on a day, naming at most {@code most} cases of each kind. */
record DataWarnings(Study study, int most, LocalDate day) {
    List<String> all() {
        List<String> warnings = new ArrayList<>(study.data().warnings());
        warnings.addAll(Anomalies.in(study.chosen().stream()
                        .flatMap(plan -> plan.series().knownOn(day).stream())
                        .toList())
                .summary(most));
        if (study.data().sampling().reportedWeekly() && study.timeline().period() == Quantity.Period.DAY) {
            warnings.add(
                    "the reports are a week apart, but horizons count days here; to count weeks, set period: week (--period week) and give horizons in weeks");
        }
        addZeros(warnings);
        List<String> idle = locations(plan -> plan.originCount() == 0);
        if (!idle.isEmpty()) {
            warnings.add("no origin in " + Wording.count(idle.size(), "location") + ": " + Wording.some(idle, most));
        }
        addActiveCases(warnings);
        return warnings;
    }

    private void addZeros(List<String> warnings) {
        List<String> zeros = new ArrayList<>();
        for (LocationPlan plan : study.chosen()) {
            int days = plan.series().absentZeros(day);
            if (days > 0) {
                zeros.add(plan.series().location() + ", "
                        + Wording.count(
                                days,
                                study.data().sampling().reportedWeekly()
                                        ? Wording.name(study.timeline().period())
                                        : "day"));
            }
        }
        if (!zeros.isEmpty()) {
            warnings.add("days without a report count as zeros (for weekly or missing reports, use --absent gap), in "
                    + Wording.count(zeros.size(), "location") + ": " + Wording.some(zeros, most));
        }
    }

    private void addActiveCases(List<String> warnings) {
        boolean isTarget = study.scenario().quantity().target() == Target.ACTIVE;
        boolean scir = ModelSet.withMembers(study.scenario()).stream()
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
