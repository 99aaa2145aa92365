package dev.hindcast.hub.replay;

import dev.hindcast.backtest.ForecastSource;
import dev.hindcast.backtest.LocationPlan;
import dev.hindcast.hub.TargetNames;
import dev.hindcast.hub.submission.Findings;
import dev.hindcast.input.assembly.DataSet;
import dev.hindcast.parallel.InOrder;
import dev.hindcast.result.Attempt;
import dev.hindcast.scenario.ConfiguredModel.Submitted;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.scenario.SubmissionFolder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** A study's submitted forecasts: those of a hub's teams, and those in folders of the user's. */
public final class Submissions implements ForecastSource {
    private record Result(Findings ofTeam, List<String> ofFolder) {}

    private final Scenario scenario;
    private final DataSet data;
    private final Optional<Season> season;
    private final Map<SubmissionFolder, ModelFolder> folders = new HashMap<>();

    /** Reads the user's folders, and refuses one that cannot be scored. */
    public Submissions(Scenario scenario, DataSet data, Optional<Season> season) {
        this.scenario = scenario;
        this.data = data;
        this.season = season;
        for (Submitted model : scenario.withMembers(Submitted.class)) {
            model.folder().ifPresent(folder -> {
                folder.target()
                        .flatMap(name -> TargetNames.whyNot(name, scenario.quantity()))
                        .ifPresent(why -> {
                            throw scenario.error(
                                    folder.line(), Scenario.unsupported(model.id(), scenario.quantity(), why));
                        });
                folders.put(folder, new ModelFolder(folder, data));
            });
        }
    }

    private Optional<ModelFolder> folder(Submitted model) {
        return model.folder().map(folders::get);
    }

    private Team team(Submitted model) {
        return season.orElseThrow().hub().team(model.id()).orElseThrow();
    }

    @Override
    public String fingerprint(Submitted model) {
        return folder(model)
                .map(ModelFolder::checksums)
                .orElseGet(() -> season.orElseThrow().calendar().rounds().values().stream()
                        .map(team(model)::stamp)
                        .toList())
                .toString();
    }

    @Override
    public Reading open(List<Submitted> models, List<LocationPlan> plans, Optional<Cache> cache) {
        List<Team> teams = models.stream()
                .filter(model -> model.folder().isEmpty())
                .map(this::team)
                .toList();
        return new Pass(models, plans, season.map(rounds -> new TeamFiles(rounds, teams, plans, cache)));
    }

    private final class Pass implements Reading {
        private final List<Submitted> models;
        private final List<LocationPlan> plans;
        private final Optional<TeamFiles> teamFiles;

        Pass(List<Submitted> models, List<LocationPlan> plans, Optional<TeamFiles> teamFiles) {
            this.models = models;
            this.plans = plans;
            this.teamFiles = teamFiles;
        }

        @Override
        public long unreadFits(Submitted model) {
            return model.folder().isPresent()
                    ? plans.stream().mapToLong(LocationPlan::originCount).sum()
                    : teamFiles.orElseThrow().unreadFits(model.id());
        }

        @Override
        public List<String> run(int threads, BiConsumer<Submitted, List<List<Attempt>>> sink) {
            if (models.isEmpty()) {
                return List.of();
            }
            Map<String, String> names =
                    season.map(rounds -> rounds.hub().observed().names()).orElse(Map.of());
            Placement placement = new Placement(data, names, plans, scenario.horizons());
            teamFiles.ifPresent(files -> files.fillCache(threads));
            Findings ofTeams = new Findings();
            List<String> ofFolders = new ArrayList<>();
            InOrder.map(threads, models.size(), i -> place(models.get(i), placement, sink), result -> {
                ofTeams.addAll(result.ofTeam());
                ofFolders.addAll(result.ofFolder());
            });
            return Stream.concat(ofFolders.stream(), ofTeams.lines().stream()).toList();
        }

        private Result place(Submitted model, Placement placement, BiConsumer<Submitted, List<List<Attempt>>> sink) {
            ModelFolder folder = folder(model).orElse(null);
            Placement.Placed placed = folder != null
                    ? placement.of(model.id(), folder.repair(), origin -> folder.at(origin, scenario.horizons()))
                    : placement.of(
                            model.id(),
                            Placement.Repair.NONE,
                            origin -> teamFiles.orElseThrow().at(team(model), origin));
            sink.accept(model, placed.attempts());
            return folder == null
                    ? new Result(placed.findings(), List.of())
                    : new Result(
                            new Findings(),
                            folder.warnings(placed).stream()
                                    .map(line -> model.id() + ": " + line)
                                    .toList());
        }
    }
}
