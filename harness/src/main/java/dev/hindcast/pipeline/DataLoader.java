package dev.hindcast.pipeline;

import dev.hindcast.input.assembly.DataSet;
import dev.hindcast.input.catalogue.Catalogue;
import dev.hindcast.input.catalogue.DataCache;
import dev.hindcast.scenario.ConfiguredModel;
import dev.hindcast.scenario.DataSource;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.scenario.TrainingSource;
import dev.hindcast.series.Measure;
import dev.hindcast.series.TargetChoice;
import dev.hindcast.series.TimeStep;
import dev.hindcast.series.Timeline;
import dev.hindcast.text.Wording;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the files that a scenario names. */
public record DataLoader(DataCache cache) {
    public DataSet load(DataSource source, TargetChoice target) {
        Optional<Path> single = source.file()
                .or(() -> source.dataset().flatMap(Catalogue.Entry::file).map(cache::locate));
        List<Catalogue.Pinned> laboratories =
                source.dataset().map(Catalogue.Entry::laboratories).orElse(List.of());
        if (single.isPresent()) {
            return laboratories.isEmpty()
                    ? DataSet.read(single.get(), source.options(), target)
                    : DataSet.readPositiveVisits(
                            single.get(),
                            laboratories.stream().map(cache::locate).toList(),
                            source.options(),
                            target);
        }
        Map<Measure, Path> paths = new EnumMap<>(Measure.class);
        paths.putAll(source.files());
        source.dataset()
                .ifPresent(entry -> new EnumMap<>(entry.files())
                        .forEach((measure, pinned) -> paths.put(measure, cache.locate(pinned))));
        return DataSet.read(paths, source.options(), target);
    }

    /** Reads the data behind each {@code learn-from} entry, on a study's calendar. */
    Map<TrainingSource, DataSet> training(Scenario scenario, Timeline study) {
        Map<TrainingSource, DataSet> training = new HashMap<>();
        for (ConfiguredModel.Fitted model : scenario.withMembers(ConfiguredModel.Fitted.class)) {
            for (TrainingSource source : model.learnFrom()) {
                DataSet data = load(source.data(), source.choiceFor(study));
                TimeStep reported = data.sampling().reported();
                if (reported.days() > study.period().days()) {
                    throw source.invalid("names " + reported.adjective() + " data, but the scenario forecasts "
                            + Wording.name(study.period()) + "s; leave it out, or set period: "
                            + Wording.name(reported));
                }
                training.put(source, data);
            }
        }
        return training;
    }
}
