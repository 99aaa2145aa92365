package dev.hindcast.backtest;

import dev.hindcast.input.Anomalies;
import dev.hindcast.model.scir.Scir;
import dev.hindcast.scenario.Contestant;
import dev.hindcast.series.Measure;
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
                        .flatMap(site -> site.series().knownOn(day).stream())
                        .toList())
                .summary(most));
        addZeros(warnings);
        List<String> idle = locations(site -> site.originCount() == 0);
        if (!idle.isEmpty()) {
            warnings.add("no origin in " + Wording.count(idle.size(), "location") + ": " + Wording.some(idle, most));
        }
        addActiveCases(warnings);
        return warnings;
    }

    private void addZeros(List<String> warnings) {
        List<String> zeros = new ArrayList<>();
        for (Site site : study.chosen()) {
            int days = site.series().absentZeros(day);
            if (days > 0) {
                zeros.add(site.series().location() + ", " + Wording.count(days, "day"));
            }
        }
        if (!zeros.isEmpty()) {
            warnings.add("days without a report count as zeros (for weekly or missing reports, use --absent gap), in "
                    + Wording.count(zeros.size(), "location") + ": " + Wording.some(zeros, most));
        }
    }

    private void addActiveCases(List<String> warnings) {
        boolean isTarget = study.scenario().target() == Target.ACTIVE;
        boolean scir = Lineup.everyone(study.scenario()).stream()
                .anyMatch(model -> model instanceof Contestant.Fitted fitted && fitted.model() instanceof Scir);
        List<String> guessed =
                locations(site -> (isTarget || scir) && !site.series().has(Measure.RECOVERED));
        if (!guessed.isEmpty()) {
            warnings.add((isTarget ? "" : "for SCIR, ")
                    + "active cases are the cases of the last 14 days where there are no recovered counts: "
                    + (guessed.size() == study.chosen().size() ? "in every location" : Wording.some(guessed, most)));
        }
        // As a target, active cases end with the recovered counts.
        List<String> frozen =
                locations(site -> scir && !isTarget && site.series().hasStopped(Measure.RECOVERED, day));
        if (!frozen.isEmpty()) {
            warnings.add("the recovered counts stop early, so SCIR sees too many active cases: "
                    + Wording.some(frozen, most));
        }
    }

    private List<String> locations(Predicate<Site> condition) {
        return study.chosen().stream()
                .filter(condition)
                .map(site -> site.series().location())
                .toList();
    }
}
