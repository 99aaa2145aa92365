package dev.hindcast.pipeline;

import dev.hindcast.backtest.LocationPlan;
import dev.hindcast.backtest.ModelSet;
import dev.hindcast.backtest.Study;
import dev.hindcast.input.assembly.DataSet;
import dev.hindcast.numerics.Decimals;
import dev.hindcast.report.summary.Labels;
import dev.hindcast.scenario.ConfiguredModel;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Series;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Says what was read and what would run. It fits nothing and starts no program. */
public final class Check {
    private static final int MOST_NAMED = 20;

    private Check() {}

    public static List<String> describe(Inputs inputs, Listener listener) {
        LoadedStudy loaded = inputs.load(listener);
        Study study = loaded.study();
        Scenario scenario = study.scenario();
        List<String> lines = new ArrayList<>();
        for (DataSet.Source source : study.data().sources()) {
            lines.add("File " + source.file());
            source.understood().forEach(finding -> lines.add("  " + finding));
        }
        List<Outcomes> all = study.data().series().stream().map(Series::latest).toList();
        lines.add("Locations: " + all.size() + " ("
                + Wording.some(all.stream().map(Outcomes::location).toList(), MOST_NAMED) + ")");
        lines.add("Dates: "
                + study.timeline()
                        .date(all.stream().mapToInt(Outcomes::first).min().orElseThrow()) + " to "
                + study.timeline()
                        .date(all.stream().mapToInt(Outcomes::last).max().orElseThrow()));
        if (scenario.form().hasSeries()) {
            lines.add(describeSeries(scenario.quantity(), all));
        }
        scenario.form().name().ifPresent(name -> {
            List<String> categories = scenario.form().categories();
            lines.add("Scored: " + name
                    + (categories.isEmpty() ? "" : ", in the categories " + Wording.some(categories, MOST_NAMED)));
            loaded.season().orElseThrow().scored().describe(study).forEach(line -> lines.add("  " + line));
        });
        CovariateNotes covariates = new CovariateNotes(study);
        lines.addAll(covariates.describe());
        List<String> warnings = new ArrayList<>(study.warnings(MOST_NAMED));
        warnings.addAll(covariates.warnings());
        lines.add(warnings.isEmpty() ? "No gaps, falling totals or jumps." : "Warnings");
        warnings.forEach(warning -> lines.add("  " + warning));
        lines.add(study.whyEmpty().map(why -> "Nothing would run: " + why).orElseGet(() -> origins(study)));
        study.whyUnscored().ifPresent(why -> lines.add("  But " + why));

        try (ModelSet modelSet = new ModelSet(study, "")) {
            lines.add("Models: " + scenario.models().size() + "; the baseline is "
                    + scenario.baseline().id());
            scenario.models().forEach(model -> lines.add("  " + model.id() + ": " + settings(model)));
            if (!scenario.leftOut().isEmpty()) {
                lines.add("Models left out, because they do not suit the target");
                scenario.leftOut().forEach((model, why) -> lines.add("  " + model + ": " + why));
            }
            List<String> notices = new ArrayList<>(modelSet.notices());
            notices.addAll(study.examineSubmissions(Runtime.getRuntime().availableProcessors()));
            loaded.hindsightOverTeams().ifPresent(notices::add);
            loaded.season().ifPresent(season -> notices.addAll(season.notes()));
            if (!notices.isEmpty()) {
                lines.add("Notes on outside models and submissions");
                notices.forEach(notice -> lines.add("  " + notice));
            }
        }
        return lines.stream().map(Wording::printable).toList();
    }

    private static String origins(Study study) {
        List<LocationPlan> plans = study.plans();
        IntSummaryStatistics origins =
                plans.stream().flatMapToInt(LocationPlan::origins).summaryStatistics();
        return "Would run: " + Wording.count(study.originCount(), "origin") + " in "
                + Wording.count(plans.size(), "location")
                + ", from " + study.timeline().originDate(origins.getMin()) + " to "
                + study.timeline().originDate(origins.getMax())
                + ", up to "
                + Labels.of(study.scenario().quantity())
                        .periods(study.scenario().horizons()) + " ahead";
    }

    private static String settings(ConfiguredModel model) {
        String own = model.definition().entrySet().stream()
                .filter(setting -> !Set.of("id", "model", "members").contains(setting.getKey()))
                .filter(setting -> !setting.getValue().equals(List.of()))
                .map(setting -> setting.getKey() + " "
                        + (setting.getValue() instanceof Double number ? Decimals.text(number) : setting.getValue()))
                .collect(Collectors.joining(", "));
        return model instanceof ConfiguredModel.Combined combined
                ? own + "; from "
                        + combined.members().stream().map(ConfiguredModel::id).collect(Collectors.joining(", "))
                : own;
    }

    private static String describeSeries(Quantity quantity, List<Outcomes> all) {
        Outcomes largest = all.stream()
                .max(Comparator.comparingDouble(o -> o.on(o.last())))
                .orElseThrow();
        return "Target: " + quantity.name()
                + (quantity.isDailyTarget() ? "" : " (" + Labels.of(quantity).lowerTitle() + ")")
                + "; the largest last value is " + Decimals.text(largest.on(largest.last())) + ", in "
                + largest.location();
    }
}
