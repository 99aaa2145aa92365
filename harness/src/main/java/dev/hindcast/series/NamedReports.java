package dev.hindcast.series;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One location's published columns, by name. The {@link Measure}s of the supported API are views of them: a custom
 * target column answers for {@link Measure#CASES}.
 *
 * @param custom the name of the target's column, if it is none of the measures
 */
record NamedReports(
        SortedMap<String, Reports> byName, @Nullable String custom) implements Serializable {
    static NamedReports of(Quantity quantity, Map<Measure, Reports> measures) {
        boolean isCustom =
                quantity.target() == Target.CASES && !quantity.name().matches("(new-)?cases|deaths|recovered");
        NamedReports named = new NamedReports(new TreeMap<>(), isCustom ? quantity.name() : null);
        measures.forEach((measure, reports) -> named.byName.put(named.nameOf(measure), reports));
        return named;
    }

    private String nameOf(Measure measure) {
        return measure == Measure.CASES && custom != null
                ? custom
                : measure.name().toLowerCase(Locale.ROOT);
    }

    boolean has(Measure measure) {
        return byName.containsKey(nameOf(measure));
    }

    Reports of(Measure measure) {
        return requireNonNull(byName.get(nameOf(measure)));
    }

    /** Returns the measures that there are columns for. */
    List<Measure> measures() {
        return Arrays.stream(Measure.values()).filter(this::has).toList();
    }

    boolean hasVintages() {
        return byName.values().stream().anyMatch(Reports::hasVintages);
    }

    /** Returns the epoch day of every value's publication, in no order. */
    IntStream publicationDays() {
        return byName.values().stream().flatMapToInt(Reports::publicationDays);
    }

    /** Returns the values that stood on an epoch day, as if each had been final on its own date. */
    NamedReports settledOn(int day) {
        SortedMap<String, Reports> settled = new TreeMap<>();
        byName.forEach((name, reports) -> reports.settledOn(day).ifPresent(own -> settled.put(name, own)));
        return new NamedReports(settled, custom);
    }
}
