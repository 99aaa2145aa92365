package dev.hindcast.input.layout;

import dev.hindcast.input.BadInputException;
import dev.hindcast.input.cell.WeekNumbering;
import dev.hindcast.input.cell.WeekText;
import dev.hindcast.input.table.Limit;
import dev.hindcast.text.Wording;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The distinct labels of a column of weeks, which together show how the weeks are numbered. */
final class WeekLabels {
    private static final int MONTHS = 12;

    private record Label(String text, WeekText week, int line) {}

    private final Path file;
    private final DateColumn.Hints hints;
    private final List<Label> labels = new ArrayList<>();

    WeekLabels(Path file, DateColumn.Hints hints) {
        this.file = file;
        this.hints = hints;
    }

    int size() {
        return labels.size();
    }

    void add(String text, WeekText week, int line) {
        labels.add(new Label(text, week, line));
    }

    /** As the years with 53 weeks show, or else the headers, or else the labels; empty if nothing does. */
    Optional<WeekNumbering> shown() {
        Label first = labels.get(0);
        if (!hints.weeks()
                && labels.stream().noneMatch(l -> l.week().marked() || l.week().week() > MONTHS)) {
            throw new BadInputException(
                    file,
                    first.line(),
                    Wording.quote(first.text()) + " may be a week or a month. Months cannot be forecast; for weeks,"
                            + " pass --weeks iso (they end on Sunday) or --weeks mmwr (on Saturday)");
        }
        Set<String> present = labels.stream()
                .map(label -> label.week().year() + "-" + label.week().week())
                .collect(Collectors.toSet());
        List<WeekNumbering> fitting = Stream.of(WeekNumbering.ISO, WeekNumbering.MMWR)
                .filter(numbering -> labels.stream()
                        .allMatch(l -> numbering.has(l.week().year(), l.week().week())))
                .toList();
        List<WeekNumbering> complete = fitting.stream()
                .filter(numbering -> labels.stream()
                        .map(label -> label.week().year())
                        .noneMatch(year -> numbering.has(year, 53)
                                && present.containsAll(List.of(year + "-52", (year + 1) + "-1"))
                                && !present.contains(year + "-53")))
                .toList();
        if (fitting.size() == 1) {
            return Optional.of(fitting.get(0));
        }
        return byHeaders()
                .or(() -> complete.size() == 1 ? Optional.of(complete.get(0)) : Optional.empty())
                .or(() -> Optional.of(WeekNumbering.ISO)
                        .filter(iso -> first.text().matches("\\d{4}-?W\\d\\d")));
    }

    private Optional<WeekNumbering> byHeaders() {
        String own = Wording.bare(hints.name());
        if (own.matches(".*(iso|kw|woche|semaine|settimana).*") || hints.keys().contains("geoinsee")) {
            return Optional.of(WeekNumbering.ISO);
        }
        boolean ofTheCdc =
                Stream.of("regiontype", "ilitotal", "wili", "timevalue").anyMatch(hints.keys()::contains);
        return Optional.of(WeekNumbering.MMWR).filter(mmwr -> ofTheCdc || own.matches(".*(mmwr|epi).*|(.*and)?se"));
    }

    /** The epoch day on which each ends. */
    int[] ends(WeekNumbering numbering) {
        for (Label label : labels) {
            if (!numbering.has(label.week().year(), label.week().week())) {
                WeekNumbering other = Stream.of(WeekNumbering.values())
                        .filter(some -> labels.stream()
                                .allMatch(
                                        l -> some.has(l.week().year(), l.week().week())))
                        .findFirst()
                        .orElseThrow();
                throw new BadInputException(
                        file,
                        label.line(),
                        label.week().year() + " has no week 53 in " + numbering.describe() + "; for " + other.describe()
                                + ", pass --weeks " + Wording.name(other));
            }
        }
        int[] ends = labels.stream()
                .mapToInt(label -> (int)
                        numbering.end(label.week().year(), label.week().week()).toEpochDay())
                .toArray();
        var span = Arrays.stream(ends).summaryStatistics();
        Limit.DAYS.check((long) span.getMax() - span.getMin(), file);
        return ends;
    }
}
