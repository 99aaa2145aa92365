package dev.hindcast.input.layout;

import dev.hindcast.input.layout.Contents.Subject;
import dev.hindcast.input.layout.HeaderWords.Meaning;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Quantity.Kind;
import dev.hindcast.text.Wording;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * A column with a header such as "value", which leaves it to another, such as the hubs' "target", to say what is counted.
 *
 * @param label that other column, or -1
 */
record ValueColumn(Table table, RequestedValues wanted, int index, int label) {
    static Optional<ValueColumn> find(Table table, RequestedValues wanted, List<Integer> free) {
        Header header = table.header;
        Kind preferred = wanted.prefersNew() || wanted.open() ? Kind.NEW : Kind.TOTAL;
        List<Integer> counts = free.stream()
                .filter(column -> header.key(column).contains("count")
                        && kindOf(header, column).isPresent())
                .toList();
        return ColumnWords.VALUES.stream()
                .map(header::find)
                .filter(column -> free.contains(column) && table.mayHoldNumbers(column))
                .findFirst()
                .or(() -> counts.stream()
                        .filter(column -> kindOf(header, column).equals(Optional.of(preferred)))
                        .findFirst())
                .or(() -> counts.stream().findFirst())
                .map(column -> at(table, wanted, column, free));
    }

    static ValueColumn at(Table table, RequestedValues wanted, int index, List<Integer> free) {
        int label = ColumnWords.LABELS.stream()
                .map(table.header::find)
                .filter(column -> free.contains(column)
                        && table.cells(column).stream().distinct().anyMatch(HeaderWords::namesAMeasure))
                .findFirst()
                .orElse(-1);
        return new ValueColumn(table, wanted, index, label);
    }

    private static Optional<Kind> kindOf(Header header, int column) {
        return HeaderWords.ofPlainCount(header.name(column)).flatMap(Meaning::kind);
    }

    /** The table with only the target's rows, if it holds others too and the scenario has not chosen among them. */
    Optional<Table> narrowed() {
        if (label < 0
                || table.header.isInWhere(label)
                || isAssumedAlike()
                || table.distinct(label).size() < 2) {
            return Optional.empty();
        }
        Collection<String> all = table.distinct(label);
        List<String> fitting = all.stream()
                .filter(text ->
                        HeaderWords.ofAnyMeasure(text).flatMap(Meaning::measure).equals(Optional.of(wanted.measure())))
                .toList();
        String name = table.header.name(label);
        if (fitting.size() != 1 || wanted.column().isPresent()) {
            List<String> flags = (fitting.size() > 1 ? fitting : all)
                    .stream().map(text -> Advice.where(name, text)).toList();
            throw table.header.error("the rows count different things, as their " + name + " shows; choose one with "
                    + Wording.some(flags, 6));
        }
        return Optional.of(table.with(table.options.withCondition(name, fitting.get(0))));
    }

    /** A table that begins with the target alone nearly always goes on so, which is checked as it is read. */
    private boolean isAssumedAlike() {
        List<String> first = table.cells(label).stream().distinct().toList();
        return !table.hasSurveyed(label)
                && !table.header.isInWhere(label)
                && first.size() == 1
                && HeaderWords.ofAnyMeasure(first.get(0))
                        .flatMap(Meaning::measure)
                        .equals(Optional.of(wanted.measure()));
    }

    Contents contents() {
        Header header = table.header;
        String name = label < 0 ? header.name(index) : table.cells(label).get(0);
        Optional<Meaning> meaning = HeaderWords.ofAnyMeasure(name);
        Optional<Measure> said = meaning.flatMap(Meaning::measure).filter(any -> label >= 0);
        Measure measure =
                said.filter(some -> wanted.open() && some == Measure.DEATHS).orElse(wanted.measure());
        if (!wanted.open()
                && wanted.column().isEmpty()
                && said.filter(some -> some != measure).isPresent()) {
            throw header.error("its " + header.name(label) + " is " + Wording.quote(name) + ", which is not "
                    + Wording.name(measure) + "; pass "
                    + (said.get() == Measure.RECOVERED
                            ? Advice.flag("column", header.name(index))
                            : "--target " + (wanted.prefersNew() ? "new-" : "") + Wording.name(said.get())));
        }
        Optional<Kind> kind = kindOf(header, index).or(() -> meaning.flatMap(Meaning::kind));
        Subject subject = said.equals(Optional.of(measure))
                ? Subject.MEASURE
                : meaning.isPresent() || !ColumnWords.VALUES.contains(header.key(index))
                        ? Subject.OTHER
                        : Subject.UNSAID;
        return new Contents(
                List.of(new Contents.Column(measure, index, header.name(index), kind)),
                subject,
                name,
                label >= 0 && isAssumedAlike() ? label : -1);
    }
}
