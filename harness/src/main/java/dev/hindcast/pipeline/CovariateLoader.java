package dev.hindcast.pipeline;

import dev.hindcast.backtest.CovariateData;
import dev.hindcast.hub.config.HubTarget;
import dev.hindcast.hub.observed.TargetData;
import dev.hindcast.hub.replay.Hub;
import dev.hindcast.hub.replay.Season;
import dev.hindcast.input.BadInputException;
import dev.hindcast.input.assembly.DataSet;
import dev.hindcast.input.layout.DataOptions;
import dev.hindcast.scenario.CovariateSource;
import dev.hindcast.scenario.ScenarioReader;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Sampling;
import dev.hindcast.series.Series;
import dev.hindcast.series.TargetChoice;
import dev.hindcast.series.TimeStep;
import dev.hindcast.series.Timeline;
import dev.hindcast.text.Wording;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;

/** Reads a study's covariates, puts them on its timeline, and matches them to its locations. */
record CovariateLoader(DataLoader files, DataSet target, Optional<Season> season) {
    private static final int MOST_NAMED = 5;

    CovariateData load(CovariateSource source) {
        Optional<HubTarget> ofHub = hubTarget(source);
        return matched(source, ofHub.isPresent() ? fromHub(source, ofHub.get()) : fromFiles(source));
    }

    /** Returns the entries that a hub offers unasked: its other targets that are numbers some periods ahead. */
    List<CovariateSource> offered(ScenarioReader scenario) {
        return season.map(Season::hub).stream()
                .flatMap(hub -> hub.config().seriesTargets().stream().filter(other -> !other.equals(hub.target())))
                .map(other -> scenario.covariateFor(other.id()))
                .toList();
    }

    /** Reads an offered entry. Empty if the hub has no usable values of it, as is common for a target of other years. */
    Optional<CovariateData> loadIfUsable(CovariateSource offered) {
        try {
            Set<Integer> rounds = season.orElseThrow().rounds().keySet();
            return Optional.of(load(offered))
                    .filter(covariate -> covariate.byLocation().values().stream()
                            .anyMatch(series -> rounds.stream()
                                    .anyMatch(origin -> series.at(origin).isPresent())));
        } catch (BadInputException unusable) {
            return Optional.empty();
        }
    }

    private Timeline timeline() {
        return target.sampling().timeline();
    }

    private Optional<HubTarget> hubTarget(CovariateSource source) {
        if (season.isEmpty() || !source.mayNameHubTarget()) {
            return Optional.empty();
        }
        Map<String, HubTarget> targets = season.get().hub().config().targets();
        String name = source.choiceFor(timeline(), Quantity.Kind.LEVEL).column().orElse(source.name());
        if (!targets.containsKey(name) && (source.hasOwnData() || !source.data().namesData())) {
            throw source.invalid("names an " + Wording.unknown("target", name, targets.keySet())
                    + " For a table that is not the hub's, give file and column");
        }
        return Optional.ofNullable(targets.get(name));
    }

    private DataSet fromHub(CovariateSource source, HubTarget other) {
        Hub hub = season.orElseThrow().hub();
        if (other.period().isEmpty()) {
            throw source.invalid("names " + Wording.quote(other.id())
                    + ", which has no value for each day, week or month; choose another target");
        }
        TargetChoice choice = source.choiceFor(timeline(), other.kind());
        Function<Optional<Path>, DataSet> read = file -> {
            DataSet data = reading(
                    source,
                    () -> TargetData.read(
                                    hub.config(),
                                    other,
                                    file,
                                    choice,
                                    source.data().options().selection().repeats())
                            .data());
            if (repeatsTheTarget(data)) {
                throw source.invalid("has the same values as the target, "
                        + Wording.quote(hub.target().id()) + "; name another target, or a table of its own as file");
            }
            return data;
        };
        if (source.hasOwnData()) {
            source.data().validate(choice.target());
            return read.apply(Optional.of(source.data()
                    .file()
                    .orElseThrow(() -> source.invalid("names a hub's target, so its data must be a file; use file"))));
        }
        Optional<Path> named =
                source.data().file().filter(file -> TargetData.isLaidOutForHub(file, hub.config(), other));
        try {
            return read.apply(named);
        } catch (BadInputException notThere) {
            if (named.isEmpty()) {
                throw notThere;
            }
            return read.apply(Optional.empty()); // data.file may replace the hub's data of the target alone
        }
    }

    /** A table without a column of targets answers for every target of its hub. */
    private boolean repeatsTheTarget(DataSet data) {
        Map<String, Series> own = new HashMap<>();
        target.series().forEach(series -> own.put(series.location(), series));
        return data.series().stream()
                .allMatch(series -> own.containsKey(series.location())
                        && Arrays.equals(finalValues(series), finalValues(own.get(series.location()))));
    }

    private static double[] finalValues(Series series) {
        return series.knownOn(Series.END_OF_TIME).orElseThrow().values(0);
    }

    private DataSet fromFiles(CovariateSource source) {
        TargetChoice choice = source.choiceFor(timeline(), Quantity.Kind.LEVEL);
        source.data().validate(choice.target());
        return reading(
                source,
                () -> source.leavesColumnOpen() ? byItsName(source, choice) : files.load(source.data(), choice));
    }

    /** Reads the column of the covariate's name. Only a file without that column is read for whatever else it holds. */
    private DataSet byItsName(CovariateSource source, TargetChoice choice) {
        try {
            return files.load(source.data(), choice.ofColumn(source.name()));
        } catch (BadInputException e) {
            if (!String.valueOf(e.getMessage()).contains("unknown column " + Wording.quote(source.name()))) {
                throw e;
            }
            return files.load(source.data(), choice);
        }
    }

    /** The readers advise flags, which would change the target. */
    private static DataSet reading(CovariateSource source, Supplier<DataSet> reader) {
        try {
            return reader.get();
        } catch (BadInputException e) {
            String why = String.valueOf(e.getMessage());
            throw source.invalid("cannot be used: " + why
                    + (why.contains("--period")
                            ? "; or give the covariate by the day, or in the study's periods"
                            : why.contains(" --")
                                    ? " (for a covariate, write such a flag as a key of its entry)"
                                    : ""));
        }
    }

    private CovariateData matched(CovariateSource source, DataSet data) {
        List<String> warnings = new ArrayList<>(data.warnings());
        warnings.removeAll(target.warnings());
        // CovariateNotes names the locations without it, of the chosen ones alone.
        warnings.removeIf(warning -> warning.startsWith(TargetData.LACKING));
        Sampling sampling = onTheStudysTimeline(source, data.sampling(), warnings);
        Map<String, Series> read = new TreeMap<>();
        for (Series series : data.series()) {
            Optional.of(series.with(sampling))
                    .flatMap(own -> source.data().hindsight() ? own.settledOn(Series.END_OF_TIME) : Optional.of(own))
                    .filter(own -> !own.isEmpty())
                    .ifPresent(own -> read.put(own.location(), own));
        }
        List<String> locations = target.series().stream().map(Series::location).toList();
        Series shared = read.size() == 1 ? read.get(DataOptions.SINGLE_SERIES) : null;
        Map<String, Series> byLocation = new TreeMap<>();
        for (String location : locations) {
            Optional.ofNullable(shared == null ? read.get(location) : shared.in(location))
                    .ifPresent(series -> byLocation.put(location, series));
        }
        String remedy = "match them in its entry, with rename: {OLD: NEW} or columns: {location: HEADER}";
        if (byLocation.isEmpty()) {
            throw source.invalid("matches no location: it has " + Wording.some(read.keySet(), MOST_NAMED)
                    + ", and the target has " + Wording.some(locations, MOST_NAMED) + ". To use it, " + remedy);
        }
        read.keySet().removeAll(byLocation.keySet());
        if (shared == null && !read.isEmpty()) {
            warnings.add("the target lacks " + Wording.count(read.size(), "location") + " of it ("
                    + Wording.some(read.keySet(), MOST_NAMED) + "); if the codes differ, " + remedy);
        }
        return new CovariateData(source, data.sources(), byLocation, shared != null, warnings);
    }

    private Sampling onTheStudysTimeline(CovariateSource source, Sampling own, List<String> warnings) {
        TimeStep period = timeline().period();
        TimeStep reported = own.reported();
        if (reported.days() > period.days() && reported != target.sampling().reported()) {
            throw source.invalid("is " + reported.adjective() + ", but the scenario forecasts " + Wording.name(period)
                    + "s; leave it out, or set period: " + Wording.name(reported));
        }
        DayOfWeek ownDay = own.timeline().date(0).getDayOfWeek();
        DayOfWeek studyDay = timeline().date(0).getDayOfWeek();
        if (period == TimeStep.WEEK && own.reportedWeekly() && ownDay != studyDay) {
            warnings.add("its weeks are dated on a " + Wording.name(ownDay) + " and the target's on a "
                    + Wording.name(studyDay)
                    + ", so each value counts for the target's next week on or after its date");
        }
        Quantity quantity = own.quantity();
        return new Sampling(
                Quantity.of(source.name(), quantity.kind(), period, quantity.target()), timeline(), reported);
    }
}
