package dev.hindcast.scenario;

import dev.hindcast.text.Wording;

/** Makes a scenario's models give the kind of forecast that it scores. A hub's teams give that kind themselves. */
record Conversions(DataFacts.Scored scored, boolean samples, Section root) {
    ConfiguredModel of(ConfiguredModel model) {
        if (model.isTeam()) {
            return model;
        }
        if (scored.form().isSeries()) {
            return samples ? model.converted(model.id(), scored.trajectories()) : model;
        }
        String target = Wording.quote(scored.form().name().orElseThrow());
        if (model instanceof ConfiguredModel.Combined combined
                && model.withMembers().anyMatch(ConfiguredModel::isTeam)) {
            if (combined.combiner().learnsFromOutcomes()) {
                throw root.invalid(
                        "models",
                        "has " + Wording.quote(model.id()) + ", which cannot be made from teams' forecasts of " + target
                                + "; use type: ensemble, with method: median or linear-pool");
            }
            return new ConfiguredModel.Combined(
                    model.id(),
                    model.definition(),
                    combined.combiner(),
                    combined.members().stream().map(this::of).toList());
        }
        return model.converted(
                model.id(),
                scored.rule()
                        .orElseThrow(() -> root.scalars.error(
                                root.line("models"),
                                Wording.quote(model.id()) + " cannot forecast " + target + " without a rule; say under "
                                        + DerivedTarget.KEY + " how the hub makes it from a series")));
    }
}
