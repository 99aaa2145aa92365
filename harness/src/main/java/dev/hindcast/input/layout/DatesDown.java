package dev.hindcast.input.layout;

import dev.hindcast.input.BadInputException;
import dev.hindcast.text.Wording;
import java.util.List;
import java.util.Optional;

/** Works out the layout of a table that has a column of dates, by trying the readings of its other columns in turn. */
final class DatesDown {
    private static final int MOST_NAMED = 12;

    private final Table table;
    private final Header header;
    private final RequestedValues wanted;
    private final FreeColumns free;
    private final CountChoice counts;

    DatesDown(Table table, RequestedValues wanted) {
        this.table = table;
        this.wanted = wanted;
        header = table.header;
        free = FreeColumns.of(table, wanted);
        counts = new CountChoice(table, wanted, free.indices());
    }

    Layout layout() {
        if (wanted.column().isPresent()) {
            return ofNamedColumn(wanted.column().get());
        }
        if (header.countsRowsAs(ColumnRole.of(wanted.measure()))) {
            return LineList.of(free, wanted.measure());
        }
        Optional<Layout> counted = counts.choose().map(this::rows);
        if (counts.recognisesAny()) {
            return counted.or(() -> LineList.find(free, wanted))
                    .or(() -> counts.deathsAlone(free.measurements()).map(this::rows))
                    .orElseThrow(this::noTarget);
        }
        return counted.or(this::ofBareValues)
                .or(() -> PlaceHeaders.find(free, wanted)
                        .filter(any ->
                                !free.repeatsADate(-1) || !free.measurements().isEmpty()))
                .or(() -> MeasureHeaders.find(free, wanted))
                .or(() -> LineList.find(free, wanted))
                .or(this::ofSoleMeasurement)
                .orElseThrow(this::noTarget);
    }

    /** Where the headers are places, the name says what the whole table measures. */
    private Layout ofNamedColumn(String name) {
        boolean namesTheTable = header.indexOf(name) < 0
                && HeaderWords.namesAMeasure(name)
                && header.names().stream().noneMatch(HeaderWords::namesAMeasure);
        return (namesTheTable ? PlaceHeaders.find(free, wanted) : Optional.<Layout>empty()).orElseGet(() -> {
            Contents contents = counts.choose().orElseThrow();
            int index = contents.target().index();
            return ColumnWords.VALUES.contains(header.key(index))
                    ? labelled(ValueColumn.at(table, wanted, index, free.indices()))
                    : rows(contents);
        });
    }

    /** Beside several places, "Total" is one more. */
    private Optional<Layout> ofBareValues() {
        return ValueColumn.find(table, wanted, free.indices())
                .filter(value -> free.location() >= 0
                        || value.label() >= 0
                        || free.measurements().size() < 2)
                .map(this::labelled);
    }

    private Optional<Layout> ofSoleMeasurement() {
        List<Integer> measurements = free.measurements();
        return wanted.open() && measurements.size() == 1
                ? Optional.of(rows(ValueColumn.at(table, wanted, measurements.get(0), List.of())
                        .contents()))
                : Optional.empty();
    }

    private Layout labelled(ValueColumn value) {
        return value.narrowed()
                .map(narrower -> new DatesDown(narrower, wanted).layout())
                .orElseGet(() -> rows(value.contents()));
    }

    private Layout rows(Contents contents) {
        int location = isSingleSeries(contents.target()) ? -1 : free.location();
        return new RowPerDay(table, free.time(), PlaceColumns.of(table, location), contents);
    }

    /** Scenarios call a plain series "all", or what they choose, even if a rarer header of places has one value below it. */
    private boolean isSingleSeries(Contents.Column target) {
        int location = free.location();
        boolean plain = header.isNamed(target.index())
                || target.index() == header.find(ColumnRole.of(target.measure()))
                || header.find("newcases", "dailycases", "newdeaths", "dailydeaths") >= 0;
        return location >= 0
                && location != header.find(ColumnRole.LOCATION)
                && (plain || table.options.location().isPresent())
                && !header.isInWhere(location)
                && table.isConstant(location);
    }

    private BadInputException noTarget() {
        ColumnRole role = ColumnRole.of(wanted.measure());
        List<String> names = free.measurements().stream().map(header::name).toList();
        String problem = "no column of " + role.key() + " among " + Wording.some(header.names(), MOST_NAMED) + ". ";
        String lineList = "If each row is one case, pass " + Advice.columns(role, LineList.EACH_ROW);
        if (names.isEmpty()) {
            return header.error(problem + lineList);
        }
        Optional<String> holder = names.stream()
                .filter(name -> HeaderWords.ofAnyMeasure(name)
                        .flatMap(HeaderWords.Meaning::measure)
                        .equals(Optional.of(wanted.measure())))
                .findFirst();
        String likeliest = holder.or(() -> names.stream()
                        .filter(name -> names.size() == 1 || HeaderWords.namesAnIllness(name))
                        .findFirst())
                .orElse("HEADER");
        return header.error(problem + "These hold numbers: " + Wording.some(names, MOST_NAMED)
                + ". Forecast one, as with " + Advice.flag("column", likeliest) + "; or say which holds the "
                + role.key() + ", as with " + Advice.columns(role, holder.orElse("HEADER"))
                + (free.repeatsADate(free.location()) ? ". " + lineList : ""));
    }
}
