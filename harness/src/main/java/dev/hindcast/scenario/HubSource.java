package dev.hindcast.scenario;

import dev.hindcast.hub.config.HubConfig;
import dev.hindcast.hub.config.HubTarget;
import dev.hindcast.hub.observed.LocationTable;
import dev.hindcast.hub.observed.TargetData;
import dev.hindcast.hub.replay.Hub;
import dev.hindcast.input.BadInputException;
import dev.hindcast.input.assembly.DataSet;
import dev.hindcast.input.catalogue.DataCache;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Target;
import dev.hindcast.series.TargetChoice;
import dev.hindcast.text.Wording;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A scenario's {@code data.hub}: a forecast hub, with perhaps other target data than its own. */
final class HubSource {
    static final String KEY = "hub";
    private static final Set<String> HUB_KEYS = Set.of(KEY, "file", "hindsight");

    private final Section section;
    private final Path beside;
    private final Optional<Path> file;

    static Optional<HubSource> read(Section data) {
        Optional<Path> folder = data.path(KEY, "a forecast hub's folder, relative to the scenario or in --data-dir");
        return folder.map(path -> new HubSource(data, path));
    }

    private HubSource(Section data, Path beside) {
        section = data;
        this.beside = beside;
        file = Optional.ofNullable(data.given("file")).map(node -> data.scalars.path(node, "file"));
    }

    private Path folder(Optional<Path> dataFolder) {
        String typed = String.valueOf(section.resolved().get(KEY));
        Path folder = Stream.concat(Stream.of(beside), dataFolder.stream().map(path -> path.resolve(typed)))
                .filter(Files::isDirectory)
                .findFirst()
                .orElseThrow(() -> section.invalid(
                        KEY,
                        "names " + typed + ", but there is no such folder; clone the hub beside the scenario,"
                                + " or give the folder that holds it as --data-dir"));
        if (!HubConfig.isHub(folder)) {
            throw section.invalid(
                    KEY,
                    "names " + folder + ", which has no hub-config/tasks.json; read a hub in the older layout"
                            + " with models of the type hub");
        }
        return folder;
    }

    /** {@code data} reads target data that are not laid out as a hub's. */
    Hub open(Section root, TargetChoice asked, DataSource data, Optional<Path> dataFolder, DataCache cache) {
        HubConfig config = new HubConfig(folder(dataFolder));
        HubTarget target = target(config, asked.column(), root);
        Quantity.Period period = target.period().orElseThrow();
        if (asked.period().orElse(period) != period) {
            throw root.invalid("period", "must be " + Wording.name(period) + ", the hub's time unit");
        }
        Quantity.Kind kind = asked.kind().orElse(target.kind());
        TargetChoice choice = new TargetChoice(
                Target.CASES,
                Optional.of(target.id()),
                Optional.of(kind),
                Optional.of(period),
                asked.weekEnds(),
                false);
        if (HUB_KEYS.containsAll(section.givenKeys())
                && file.map(path -> Files.exists(path) && TargetData.isLaidOutForHub(path, config, target))
                        .orElse(true)) {
            return Hub.open(config, target, TargetData.read(config, target, file, choice));
        }
        if (Stream.of("file", "files", "dataset").allMatch(key -> section.given(key) == null)) {
            throw section.invalid(KEY, "takes no settings for reading files, unless file names the target data");
        }
        data.validate(Target.CASES);
        DataSet other = data.load(
                new TargetChoice(
                        Target.CASES, Optional.empty(), choice.kind(), choice.period(), asked.weekEnds(), false),
                cache);
        return Hub.open(
                config,
                target,
                new TargetData(other, LocationTable.in(config.folder()).names(), false));
    }

    private static HubTarget target(HubConfig config, Optional<String> named, Section root) {
        Map<String, HubTarget> all = config.targets();
        if (named.isPresent()) {
            HubTarget target = all.get(named.get());
            if (target == null) {
                throw root.scalars.error(root.line("target"), Wording.unknown("target", named.get(), all.keySet()));
            }
            config.whyUnscorable(target).ifPresent(why -> {
                throw root.invalid("target", Wording.quote(target.id()) + " cannot be scored: " + why);
            });
            return target;
        }
        List<HubTarget> scorable = config.scorableTargets();
        if (scorable.size() == 1) {
            return scorable.get(0);
        }
        List<String> described = (scorable.isEmpty() ? all.values() : scorable)
                .stream()
                        .map(target -> Wording.quote(target.id())
                                + config.whyUnscorable(target)
                                        .map(why -> ": " + why)
                                        .orElse(""))
                        .toList();
        throw new BadInputException(
                config.file(),
                all.isEmpty()
                        ? "it describes no target"
                        : (scorable.isEmpty()
                                        ? "it has no target that can be scored. "
                                        : "it has several targets; choose one with --target: ")
                                + Wording.some(described, 12));
    }
}
