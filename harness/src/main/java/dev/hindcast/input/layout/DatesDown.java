package dev.hindcast.input.layout;

import dev.hindcast.input.BadInputException;
import dev.hindcast.input.cell.NumberText;
import dev.hindcast.input.table.Row;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Quantity.Kind;
import dev.hindcast.text.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Works out the layout of a table that has a column of dates: what its other columns are. */
final class DatesDown {
    private static final Set<String> CALENDAR = HeaderWords.words("year month day week weekday epiweek");
    private static final int MOST_NAMED = 12;

    private final Table table;
    private final Header header;
    private final Wanted wanted;
    private final TimeColumns time;
    private final int location;
    /** The columns that have no role yet. */
    private final List<Integer> free;

    DatesDown(Table table, Wanted wanted) {
        this.table = table;
        this.wanted = wanted;
        header = table.header;
        Arrays.stream(ColumnRole.values()).forEach(header::requireIfNamed);
        header.requireOneRoleEach();
        time = new DateChoice(table).choose();
        int target = wanted.column().map(header::indexOf).orElse(-1);
        location =
                PlaceColumns.find(header, column -> !time.uses(column) && !header.isNamed(column) && column != target);
        int population = header.population();
        free = IntStream.range(0, header.width())
                .filter(column -> !time.uses(column) && column != location && column != population)
                .boxed()
                .toList();
        if (target >= 0 && (time.uses(target) || target == location)) {
            throw header.error(
                    Wording.quote(header.name(target)) + " holds the " + (target == location ? "locations" : "dates")
                            + ", and cannot be the target too; give another to --column");
        }
    }

    Layout layout() {
        CountChoice counts = new CountChoice(table, wanted, free);
        boolean columnIsAName =
                wanted.column().filter(name -> header.indexOf(name) < 0).isPresent();
        if (columnIsAName
                && free.size() > 2
                && !counts.recognisesAny()
                && placesAcross().isPresent()) {
            return placesAcross().get();
        }
        Optional<Contents> named = counts.choose();
        Optional<ValueColumn> value = wanted.column().isPresent()
                ? named.map(contents -> contents.target().index())
                        .filter(index -> ColumnWords.VALUES.contains(header.key(index)))
                        .map(index -> ValueColumn.at(table, wanted, index, free))
                : named.isPresent() || counts.recognisesAny()
                        ? Optional.empty()
                        : ValueColumn.find(table, wanted, free);
        // Beside several places, "Total" is one more.
        if (value.isPresent()
                && (named.isPresent()
                        || location >= 0
                        || value.get().label() >= 0
                        || numeric().size() < 2)) {
            return value.get()
                    .narrowed()
                    .map(narrower -> new DatesDown(narrower, wanted).layout())
                    .orElseGet(() -> rows(value.get().contents()));
        }
        return named.map(this::rows)
                .or(this::lineList)
                .or(() -> counts.deathsAlone(numeric()).map(this::rows))
                .or(() -> counts.recognisesAny()
                        ? Optional.empty()
                        : placesAcross().or(this::soleColumn))
                .orElseThrow(() -> noTarget(counts));
    }

    private List<Integer> numeric() {
        return free.stream()
                .filter(column -> !ColumnWords.isDescriptive(header.name(column)) && table.holdsNumbers(column))
                .filter(column -> !ColumnWords.isRelease(header.name(column)) && !header.isInWhere(column))
                .toList();
    }

    private Layout rows(Contents contents) {
        // A single series keeps the name that the scenario gives it, or "all", beside a column that only repeats one.
        boolean plain = header.isNamed(contents.target().index())
                || contents.target().index()
                        == header.find(ColumnRole.of(contents.target().measure()))
                || header.find("newcases", "dailycases", "newdeaths", "dailydeaths") >= 0;
        boolean single = location >= 0
                && location != header.find(ColumnRole.LOCATION)
                && (plain || table.options.location().isPresent())
                && !header.isInWhere(location)
                && table.isConstant(location);
        return new RowPerDay(table, time, PlaceColumns.of(table, single ? -1 : location), contents);
    }

    /** Dates and no counts: any numbers describe the case, or say yes or no. */
    private Optional<Layout> lineList() {
        boolean sums = table.options.repeatsAre(DataOptions.Repeats.SUM);
        boolean counts = free.stream()
                        .anyMatch(column ->
                                table.cells(column).isEmpty() && HeaderWords.namesAMeasure(header.name(column)))
                || numeric().stream()
                        .anyMatch(column -> !sums || !Set.of("0", "1").containsAll(table.distinct(column)));
        long occasions = table.sample.stream()
                .map(row -> time.text(row) + '\0' + row.cell(location))
                .distinct()
                .count();
        if (counts || wanted.column().isPresent() || (!sums && occasions == table.sample.size())) {
            return Optional.empty();
        }
        // Places may be called ID or NO.
        if (location < 0 && free.size() > 1 && !sums && free.stream().allMatch(table::holdsNumbers)) {
            return Optional.empty();
        }
        for (int column : wanted.measure() == Measure.CASES ? List.<Integer>of() : free) {
            boolean outcome = HeaderWords.ofAnyMeasure(header.name(column))
                    .filter(meaning -> meaning.measure().equals(Optional.of(wanted.measure())))
                    .isPresent();
            if (outcome && table.options.selection().where().isEmpty()) {
                throw header.error("a row is a case here; say which rows are " + Wording.name(wanted.measure())
                        + ", as with " + Advice.where(header.name(column), affirmative(column)));
            }
        }
        String name = ColumnRole.of(wanted.measure()).key();
        var rows = new Contents.Column(wanted.measure(), -1, name, Optional.of(Kind.NEW));
        var contents = new Contents(List.of(rows), Contents.Subject.LINE_LIST, name);
        return Optional.of(new RowPerDay(table, time, PlaceColumns.of(table, location), contents));
    }

    private String affirmative(int column) {
        return table.distinct(column).stream()
                .filter(text -> Wording.bare(text).matches("y|yes|true|1|si|sim|oui|ja"))
                .findFirst()
                .orElse("VALUE");
    }

    /** Every column holds numbers, few if any are headed like measures, and no column names the places. */
    private Optional<Layout> placesAcross() {
        // A column without a header is the index that R and pandas write.
        List<Integer> places = free.stream()
                .filter(column -> !header.name(column).isEmpty() && !CALENDAR.contains(header.key(column)))
                .filter(column -> !header.isInWhere(column) && (table.mayHoldNumbers(column) || !describesRows(column)))
                .toList();
        long measures = places.stream()
                .map(header::name)
                .filter(HeaderWords::namesAMeasure)
                .count();
        boolean allCounts = table.sample.isEmpty()
                || places.stream()
                        .allMatch(column -> table.sample.stream()
                                .map(row -> row.cell(column))
                                .anyMatch(text -> NumberText.isMissing(text) || Table.standsForNumber(text)));
        boolean single = places.size() == 1 && location < 0 && !isRateOrEvents(places.get(0));
        if (places.isEmpty() || !allCounts || (4 * measures >= places.size() && !single)) {
            return Optional.empty();
        }
        boolean namedByAPlace = location >= 0
                && location != header.find(ColumnRole.LOCATION)
                && places.size() > 2
                && table.holdsNumbers(location)
                && time.text(table.sample.get(0)).length() > 0
                && table.sample.stream().map(time::text).distinct().count() == table.sample.size();
        if (location >= 0 && !namedByAPlace && !groupsThePlaces(places)) {
            return Optional.empty();
        }
        List<Integer> all = namedByAPlace
                ? IntStream.concat(places.stream().mapToInt(i -> i), IntStream.of(location))
                        .boxed()
                        .toList()
                : places;
        return Optional.of(new LocationsAcross(table, time, all, PlaceColumns.of(table, -1), Contents.across(wanted)));
    }

    private boolean describesRows(int column) {
        String name = header.name(column);
        return ColumnWords.isGroup(name)
                || ColumnWords.isRelease(name)
                || ColumnWords.isWeek(name)
                || header.key(column).matches("notes?|comments?");
    }

    private boolean isRateOrEvents(int column) {
        return wanted.open()
                && HeaderWords.ofAnyMeasure(header.name(column))
                        .flatMap(HeaderWords.Meaning::kind)
                        .filter(kind -> kind != Kind.TOTAL)
                        .isPresent();
    }

    /** Whether the location column only says which region each of these lies in: each has values under one name. */
    private boolean groupsThePlaces(List<Integer> places) {
        return places.size() > 1
                && Set.copyOf(table.cells(location)).size() > 1
                && places.stream()
                        .allMatch(column -> table.sample.stream()
                                        .filter(row -> !NumberText.isMissing(row.cell(column)))
                                        .map((Row row) -> row.cell(location))
                                        .distinct()
                                        .count()
                                <= 1);
    }

    private Optional<Layout> soleColumn() {
        List<Integer> numeric = numeric();
        return wanted.open() && numeric.size() == 1
                ? Optional.of(rows(
                        ValueColumn.at(table, wanted, numeric.get(0), List.of()).contents()))
                : Optional.empty();
    }

    private BadInputException noTarget(CountChoice counts) {
        String key = ColumnRole.of(wanted.measure()).key();
        List<String> names = numeric().stream().map(header::name).toList();
        String problem = "no column of " + key + " among " + Wording.some(header.names(), MOST_NAMED) + ". ";
        if (names.isEmpty()) {
            return header.error(problem + "If each row is one case, pass --repeats sum");
        }
        String likeliest =
                names.stream().filter(HeaderWords::namesAMeasure).findFirst().orElse(names.get(0));
        return header.error(problem + (counts.recognisesAny() ? "Choose another --target, or forecast" : "Forecast")
                + " any column by its name, as with " + Advice.flag("column", likeliest) + "; or say which holds the "
                + key + ", as with " + Advice.columns(ColumnRole.of(wanted.measure()), likeliest)
                + (names.size() < 2
                        ? ""
                        : ". These hold numbers: "
                                + names.stream().limit(MOST_NAMED).collect(Collectors.joining("; "))));
    }
}
