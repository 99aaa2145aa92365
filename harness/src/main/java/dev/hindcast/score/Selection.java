package dev.hindcast.score;

import dev.hindcast.input.BadInputException;
import dev.hindcast.text.Wording;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Which of a run's targets a slice holds, and how they are grouped.
 *
 * @param models none for all that the run lists; likewise {@code locations}
 */
public record Selection(List<SliceKey> by, List<String> models, List<String> locations, Dates dates) {
    /** Which of a target's two dates is meant. */
    public enum DateOf {
        /** The day on which the forecast was made. */
        ORIGIN,
        /** The date of the period that was forecast. */
        TARGET
    }

    /** The first and last dates, both included, and how a target gets its month and season. */
    public record Dates(Optional<LocalDate> from, Optional<LocalDate> to, DateOf dateOf, Month seasonStart) {
        /** Seasons begin in August, which keeps a northern winter in one season. */
        public static final Dates ALL = new Dates(Optional.empty(), Optional.empty(), DateOf.ORIGIN, Month.AUGUST);

        public Dates {
            if (from.isPresent() && to.isPresent() && from.get().isAfter(to.get())) {
                throw new BadInputException("from, " + from.get() + ", is after to, " + to.get() + "; swap them");
            }
        }

        public boolean areLimited() {
            return from.isPresent() || to.isPresent();
        }

        boolean include(LocalDate date) {
            return !date.isBefore(from.orElse(date)) && !date.isAfter(to.orElse(date));
        }

        private String season(LocalDate date) {
            int year = date.minusMonths(seasonStart.getValue() - 1L).getYear();
            return seasonStart == Month.JANUARY ? Integer.toString(year) : year + "/" + (year + 1);
        }
    }

    public Selection {
        by = by.stream().distinct().toList();
        if (by.isEmpty()) {
            throw new BadInputException("a slice needs a key to group by, such as model");
        }
    }

    public boolean isBy(SliceKey key) {
        return by.contains(key);
    }

    public boolean needsDates() {
        return dates.areLimited() || by.stream().anyMatch(SliceKey::needsDates);
    }

    /** Whether each row holds one model, and not several together. */
    public boolean separatesModels() {
        return isBy(SliceKey.MODEL) || models.size() == 1;
    }

    /** Returns the group of a model's targets in a location at a horizon, whatever their dates. */
    public SliceGroup group(String model, String location, int horizon) {
        return new SliceGroup(
                isBy(SliceKey.MODEL) ? model : "",
                isBy(SliceKey.LOCATION) ? location : "",
                isBy(SliceKey.HORIZON) ? horizon : 0,
                "",
                "",
                "");
    }

    /** Returns the group of a target, without a model; empty if the target is outside the dates. */
    Optional<SliceGroup> group(String location, int horizon, LocalDate origin, LocalDate target) {
        LocalDate date = dates.dateOf() == DateOf.ORIGIN ? origin : target;
        return Optional.of(date)
                .filter(dates::include)
                .map(day -> new SliceGroup(
                        "",
                        isBy(SliceKey.LOCATION) ? location : "",
                        isBy(SliceKey.HORIZON) ? horizon : 0,
                        isBy(SliceKey.ORIGIN) ? origin.toString() : "",
                        isBy(SliceKey.MONTH) ? YearMonth.from(day).toString() : "",
                        isBy(SliceKey.SEASON) ? dates.season(day) : ""));
    }

    /**
     * Returns the selection with each of its models and locations spelled out, in the run's order.
     *
     * @param listed the models that are meant if none is named
     * @param allModels the models that may be named
     * @param locationNames by code; a location may be named by either
     */
    public Selection within(
            List<String> listed, List<String> allModels, List<String> allLocations, Map<String, String> locationNames) {
        return new Selection(
                by,
                models.isEmpty() ? listed : resolve("model", models, allModels, Map.of()),
                locations.isEmpty() ? allLocations : resolve("location", locations, allLocations, locationNames),
                dates);
    }

    /** Commas separate names, unless the whole text is a name, as "Korea, South" is. */
    private static List<String> resolve(String kind, List<String> asked, List<String> ids, Map<String, String> names) {
        Map<String, String> known = new LinkedHashMap<>();
        ids.forEach(id -> known.put(id, id));
        ids.forEach(id -> known.putIfAbsent(names.getOrDefault(id, id), id));
        List<String> chosen = new ArrayList<>();
        asked.stream()
                .flatMap(text -> known.containsKey(text)
                        ? Stream.of(text)
                        : Stream.of(text.split(",", -1)).map(String::strip))
                .forEach(name -> chosen.add(Optional.ofNullable(known.get(name))
                        .orElseThrow(() -> new BadInputException(Wording.unknown(kind, name, known.keySet())))));
        return ids.stream().filter(chosen::contains).toList();
    }
}
