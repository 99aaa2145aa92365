package dev.hindcast.scenario;

import dev.hindcast.model.JointModel;
import dev.hindcast.model.Model;
import dev.hindcast.model.external.External;
import dev.hindcast.text.Wording;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads {@code covariates} in a model's entry: which of the study's covariates the model is handed. */
final class CovariateChoice {
    static final String KEY = CovariateSource.KEY;

    static final Setting SETTING = new Setting(
            KEY,
            "the covariates that it is handed: all, or a list of names; by default none",
            Optional.empty(),
            Setting.listSchema(Setting.nameSchema()),
            true);

    private CovariateChoice() {}

    /** Whether a type of model takes the setting. A plugin that has its own setting of this name keeps it. */
    static boolean suits(Model type) {
        return ModelTypes.isBuiltIn(type)
                ? type instanceof JointModel || type instanceof External
                : Section.declaredBy(type::configure).stream()
                        .noneMatch(setting -> setting.name().equals(KEY));
    }

    /** Returns the names that a model asks for, in the study's order. */
    static List<String> read(Section model, String id, List<String> available) {
        Set<String> asked = new HashSet<>();
        for (Node item : Scalars.items(model.declare(SETTING))) {
            String name = model.scalars.text(item, KEY);
            if (name.equals(CovariateSource.NONE)) {
                continue;
            }
            if (available.isEmpty()) {
                throw model.scalars.error(
                        item.line(),
                        Wording.quote(id) + " asks for covariates, but the study has none; name columns with"
                                + " --covariates, or add the key, as in covariates: {rain: {column: rainfall}}");
            }
            if (!name.equals(CovariateSource.ALL) && !available.contains(name)) {
                throw model.scalars.error(item.line(), Wording.unknown("covariate", name, available));
            }
            asked.addAll(name.equals(CovariateSource.ALL) ? available : List.of(name));
        }
        List<String> names = available.stream().filter(asked::contains).toList();
        if (!names.isEmpty()) {
            model.resolved().put(KEY, names);
        }
        return names;
    }
}
