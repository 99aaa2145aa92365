package dev.hindcast.backtest;

import dev.hindcast.input.assembly.DataSet;
import dev.hindcast.scenario.CovariateSource;
import dev.hindcast.series.Covariate;
import dev.hindcast.series.History;
import dev.hindcast.series.Series;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * One covariate of a study, read and put on the study's timeline.
 *
 * @param byLocation its series in those of the study's locations that have one
 * @param servesAll whether its data have no locations, so that one series stands for every location
 * @param warnings what was found in reading and matching it
 */
public record CovariateData(
        CovariateSource source,
        List<DataSet.Source> files,
        Map<String, Series> byLocation,
        boolean servesAll,
        List<String> warnings) {

    public String name() {
        return source.name();
    }

    public boolean hasVintages() {
        return byLocation.values().stream().anyMatch(Series::hasVintages);
    }

    /** Returns a location's series with these covariates hanging on it. */
    static Series attach(List<CovariateData> covariates, Series target) {
        return covariates.isEmpty()
                ? target
                : target.with(covariates.stream()
                        .map(own ->
                                new Covariate(own.name(), own.byLocation.get(target.location()), own.source.delay()))
                        .toList());
    }

    /** Returns the lag of this covariate at each of a plan's origins at which some of it had been published. */
    public IntStream lags(LocationPlan plan) {
        Series series = attach(List.of(this), plan.series());
        return plan.origins()
                .mapToObj(series::at)
                .flatMap(history -> history.flatMap(own -> own.covariate(name())).stream())
                .mapToInt(History::lag);
    }

    /** Changes whenever what a model sees of it may. The contents of its files count, not where they are. */
    List<Object> fingerprint() {
        Map<String, Object> settings = new LinkedHashMap<>(source.resolved());
        settings.keySet().removeAll(Set.of("file", "files"));
        return List.of(
                settings,
                source.data().files().keySet().toString(),
                files.stream().map(DataSet.Source::sha256).toList());
    }
}
