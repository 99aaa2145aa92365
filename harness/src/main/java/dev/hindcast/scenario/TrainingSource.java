package dev.hindcast.scenario;

import dev.hindcast.input.BadInputException;
import dev.hindcast.input.catalogue.Catalogue;
import dev.hindcast.model.JointModel;
import dev.hindcast.model.Model;
import dev.hindcast.model.external.CommandModel;
import dev.hindcast.series.TargetChoice;
import dev.hindcast.series.TimeStep;
import dev.hindcast.series.Timeline;
import dev.hindcast.text.Json;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One entry of a joint model's {@code learn-from}: further series to train on. */
public final class TrainingSource {
    static final String KEY = "learn-from";

    private final Section section;
    private final DataSource data;
    private final TargetKeys target;

    /** Whether a type of model takes the setting. A command is joint or not by its own settings. */
    static boolean suits(Model type) {
        return type instanceof JointModel || type instanceof CommandModel;
    }

    /** Declares the setting, and reads its entries. */
    static List<TrainingSource> read(Section model) {
        Map<String, Object> entry = Json.object(
                "anyOf",
                List.of(
                        Json.object("enum", List.copyOf(Catalogue.names())),
                        Setting.mappingSchema(Section.declaredBy(TrainingSource::new))));
        Node given = model.declare(new Setting(
                KEY,
                "for a joint model, more series to train on: data sets, or mappings like data",
                Optional.empty(),
                Setting.listSchema(entry),
                true));
        List<TrainingSource> sources = new ArrayList<>();
        for (Node item : Scalars.items(given)) {
            Node.Mapping mapping = item instanceof Node.Mapping keys
                    ? keys
                    : Node.Mapping.empty(item.line()).with("dataset", item);
            TrainingSource source = new TrainingSource(new Section(model.scalars.file(), mapping));
            source.section.refuseUnknownKeys();
            source.data.validate(
                    source.choice(Optional.empty(), DayOfWeek.SATURDAY).target());
            sources.add(source);
        }
        if (!sources.isEmpty()) {
            model.resolved()
                    .put(
                            KEY,
                            sources.stream()
                                    .map(source -> source.section.resolved())
                                    .toList());
        }
        return sources;
    }

    private TrainingSource(Section section) {
        this.section = section;
        data = new DataSource(section);
        target = TargetKeys.read(section);
    }

    private TargetChoice choice(Optional<TimeStep> period, DayOfWeek weekEnds) {
        return target.choice(period, weekEnds, false);
    }

    public DataSource data() {
        return data;
    }

    /** Returns what to read for a study with this calendar: days are summed into its periods. */
    public TargetChoice choiceFor(Timeline study) {
        return choice(
                Optional.of(study.period()).filter(period -> period != TimeStep.DAY),
                study.date(0).getDayOfWeek());
    }

    /** Returns an error at this entry's line. */
    public BadInputException invalid(String problem) {
        return section.scalars.error(section.line("dataset"), KEY + " " + problem);
    }
}
