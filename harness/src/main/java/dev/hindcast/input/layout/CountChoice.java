package dev.hindcast.input.layout;

import dev.hindcast.input.layout.Contents.Column;
import dev.hindcast.input.layout.Contents.Subject;
import dev.hindcast.input.layout.HeaderWords.Meaning;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Quantity.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds the columns of cases, deaths and recoveries by their headers, or the one that the scenario names. */
final class CountChoice {
    private static final Optional<Kind> NEW = Optional.of(Kind.NEW);

    /** Headers that mean a count only beside another of the same publisher's. */
    private record Local(String beside, Measure measure, Optional<Kind> kind) {}

    private static final Map<String, Local> LOCAL = Map.ofEntries(
            Map.entry("diseasecases", new Local("diseasecases", Measure.CASES, NEW)),
            Map.entry("p", new Local("jour", Measure.CASES, NEW)),
            Map.entry("dc", new Local("jour", Measure.DEATHS, Optional.of(Kind.TOTAL))),
            Map.entry("inciddc", new Local("jour", Measure.DEATHS, NEW)),
            Map.entry("nuovipositivi", new Local("data", Measure.CASES, NEW)),
            Map.entry("totalreported", new Local("totalreported", Measure.CASES, Optional.empty())),
            Map.entry("positive", new Local("positiveincrease", Measure.CASES, Optional.of(Kind.TOTAL))),
            Map.entry("positiveincrease", new Local("positive", Measure.CASES, NEW)),
            Map.entry("anzahltotsum", new Local("anzahlfaellesum", Measure.DEATHS, Optional.of(Kind.TOTAL))),
            Map.entry("各地の感染者数累計", new Local("日付", Measure.CASES, Optional.of(Kind.TOTAL))),
            Map.entry("各地の死者数累計", new Local("日付", Measure.DEATHS, Optional.of(Kind.TOTAL))));

    private final Table table;
    private final Header header;
    private final RequestedValues wanted;
    private final List<Column> recognised = new ArrayList<>();

    /** {@code free} are the columns that have no other role. */
    CountChoice(Table table, RequestedValues wanted, List<Integer> free) {
        this.table = table;
        this.wanted = wanted;
        header = table.header;
        for (int index : free) {
            // Of two columns with one header the first stands for both, and they are compared as they are read.
            meaning(index)
                    .flatMap(meaning ->
                            meaning.measure().map(m -> new Column(m, index, header.name(index), meaning.kind())))
                    .filter(column -> header.find(header.key(index)) == index && !header.isNamed(index))
                    .filter(column ->
                            table.mayHoldNumbers(index) || (column.measure() == Measure.CASES && isUsual(column)))
                    .ifPresent(recognised::add);
        }
    }

    private Optional<Meaning> meaning(int index) {
        Local local = LOCAL.get(header.key(index));
        if (local != null && header.find(local.beside()) >= 0) {
            return Optional.of(new Meaning(Optional.of(local.measure()), local.kind()));
        }
        boolean ofEcdc = header.find("countriesandterritories") >= 0;
        return HeaderWords.ofPlainCount(header.name(index))
                .map(meaning -> ofEcdc && meaning.kind().isEmpty() ? new Meaning(meaning.measure(), NEW) : meaning);
    }

    /** Empty if no header names the target. A file of deaths alone is read for them, unless told otherwise. */
    Optional<Contents> choose() {
        if (wanted.column().isPresent()) {
            int index = header.require(wanted.column().get(), "target");
            Optional<Kind> kind = meaning(index)
                    .or(() -> HeaderWords.ofAnyMeasure(header.name(index)))
                    .flatMap(Meaning::kind);
            Column own = new Column(wanted.measure(), index, header.name(index), kind);
            boolean counts = meaning(index).flatMap(Meaning::measure).isPresent();
            return Optional.of(new Contents(List.of(own), counts ? Subject.MEASURE : Subject.OTHER, own.name()));
        }
        return target(wanted.measure()).map(this::withOthers);
    }

    /** The deaths, if they are all that the table counts. */
    Optional<Contents> deathsAlone(List<Integer> numeric) {
        boolean alone = numeric.stream()
                .allMatch(index -> HeaderWords.ofAnyMeasure(header.name(index))
                        .filter(meaning -> meaning.measure().equals(Optional.of(Measure.DEATHS))
                                || meaning.kind().equals(Optional.of(Kind.LEVEL)))
                        .isPresent());
        return alone && wanted.open() ? target(Measure.DEATHS).map(this::withOthers) : Optional.empty();
    }

    boolean recognisesAny() {
        return !recognised.isEmpty();
    }

    private Optional<Column> target(Measure measure) {
        List<Column> best = best(measure, wanted.kindsInOrder());
        if (best.size() > 1) {
            throw header.error("more than one column could hold the "
                    + ColumnRole.of(measure).key() + "; choose with "
                    + best.stream()
                            .map(column -> Advice.columns(ColumnRole.of(measure), column.name()))
                            .collect(Collectors.joining(" or ")));
        }
        return best.stream().findFirst();
    }

    /** The other measures come from columns of the target's kind, where there is no doubt which. */
    private Contents withOthers(Column target) {
        boolean unmarked =
                HeaderWords.ofPlainCount(target.name()).flatMap(Meaning::kind).isEmpty();
        List<Optional<Kind>> order = target.kind().equals(NEW)
                ? List.of(NEW)
                : unmarked && wanted.prefersNew()
                        ? List.of(Optional.empty(), NEW)
                        : List.of(Optional.of(Kind.TOTAL), Optional.empty());
        List<Column> columns = new ArrayList<>(List.of(target));
        for (Measure other : Measure.values()) {
            List<Column> best = best(other, order);
            if (other != target.measure() && best.size() == 1) {
                columns.add(best.get(0));
            }
        }
        return new Contents(columns, Subject.MEASURE, target.name());
    }

    /** The one that the scenario names, or else those of the first kind that there is; a usual header breaks a tie. */
    private List<Column> best(Measure measure, List<Optional<Kind>> order) {
        if (table.options.columns().containsKey(ColumnRole.of(measure))) {
            int index = header.find(ColumnRole.of(measure));
            return index < 0
                    ? List.of()
                    : List.of(new Column(
                            measure, index, header.name(index), meaning(index).flatMap(Meaning::kind)));
        }
        List<Column> own = recognised.stream()
                .filter(column -> column.measure() == measure && order.contains(column.kind()))
                .sorted(Comparator.comparingInt((Column column) -> order.indexOf(column.kind()))
                        .thenComparingInt(this::rank))
                .toList();
        List<Column> first = own.stream()
                .filter(column -> column.kind().equals(own.get(0).kind()))
                .toList();
        return first.size() < 2
                ? first
                : own.stream().filter(this::isUsual).findFirst().map(List::of).orElse(first);
    }

    private boolean isUsual(Column column) {
        return rank(column) < Integer.MAX_VALUE;
    }

    private int rank(Column column) {
        ColumnRole role = ColumnRole.of(column.measure());
        String key = header.key(column.index());
        int rank = key.equals("new" + role.key()) || key.equals("daily" + role.key()) ? 0 : role.headers.indexOf(key);
        return rank < 0 ? Integer.MAX_VALUE : rank;
    }
}
