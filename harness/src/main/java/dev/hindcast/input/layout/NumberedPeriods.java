package dev.hindcast.input.layout;

import dev.hindcast.input.BadInputException;
import dev.hindcast.io.cell.WeekNumbering;
import dev.hindcast.io.cell.WeekText;
import dev.hindcast.io.table.Limit;
import dev.hindcast.series.TimeStep;
import dev.hindcast.text.Wording;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The distinct labels of a column such as 2021-10, which together show whether they are months or weeks, and of which numbering. */
final class NumberedPeriods {
    private static final int MONTHS = 12;

    private record Label(String text, WeekText week, int line) {}

    private final Path file;
    private final DateColumn.Hints hints;
    private final List<Label> labels = new ArrayList<>();

    NumberedPeriods(Path file, DateColumn.Hints hints) {
        this.file = file;
        this.hints = hints;
    }

    int size() {
        return labels.size();
    }

    void add(String text, WeekText week, int line) {
        labels.add(new Label(text, week, line));
    }

    /**
     * Whether the labels are months. A mark, a number above 12 or the header rules months out; so does a setting that
     * speaks of weeks. Numbers that start again after 12 rule weeks out.
     */
    boolean areMonths(DataOptions.Dates said) {
        if (said.weeks().isPresent() || ColumnWords.isWeek(hints.name())) {
            return false;
        }
        Optional<Label> week = labels.stream()
                .filter(l -> l.week().marked() || l.week().week() > MONTHS)
                .findFirst();
        boolean headed = ColumnWords.isMonth(hints.name());
        if (week.isPresent() && headed) {
            throw new BadInputException(
                    file,
                    week.get().line(),
                    "there is no month " + Wording.quote(week.get().text()) + "; mend it, or if " + hints.name()
                            + " holds weeks, pass --weeks iso or --weeks mmwr");
        }
        if (week.isPresent()) {
            return false;
        }
        boolean ofChap = Wording.bare(hints.name()).equals("timeperiod"); // which marks its weeks
        boolean restart = labels.stream().anyMatch(l -> l.week().week() == MONTHS)
                && labels.stream().map(l -> l.week().year()).distinct().count() > 1;
        if (restart || headed || ofChap || said.period().equals(Optional.of(TimeStep.MONTH))) {
            return true;
        }
        if (said.period().equals(Optional.of(TimeStep.WEEK))) {
            return false;
        }
        throw new BadInputException(
                file,
                labels.get(0).line(),
                Wording.quote(labels.get(0).text())
                        + " may be a week or a month. For weeks, pass --weeks iso (they end on Sunday)"
                        + " or --weeks mmwr (on Saturday); for months, pass --period month");
    }

    /**
     * Gives each label of a season its calendar year. The season begins where that packs the labels closest; if they fill
     * whole years, where it puts the rows in order of time.
     */
    void placeSeasons(TimeStep step) {
        if (labels.stream().noneMatch(label -> label.week().ofSeason())) {
            return;
        }
        IntStream starts = step == TimeStep.MONTH ? IntStream.rangeClosed(4, 11) : IntStream.rangeClosed(18, 48);
        int inAYear = step == TimeStep.MONTH ? MONTHS : 52;
        List<List<WeekText>> readings = starts.mapToObj(start -> labels.stream()
                        .map(label -> label.week().inSeasonFrom(start))
                        .toList())
                .distinct()
                .toList();
        ToIntFunction<List<WeekText>> span = weeks -> {
            var times = weeks.stream()
                    .mapToInt(week -> inAYear * week.year() + week.week())
                    .summaryStatistics();
            return times.getMax() - times.getMin();
        };
        int least = readings.stream().mapToInt(span).min().orElseThrow();
        List<List<WeekText>> closest =
                readings.stream().filter(some -> span.applyAsInt(some) == least).toList();
        List<WeekText> placed = closest.stream()
                .filter(some -> closest.size() == 1 || areInOrder(some))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        file,
                        labels.get(0).line(),
                        "cannot tell in which " + Wording.name(step)
                                + " a season begins; put the rows in order of time, or add a column headed year"));
        for (int i = 0; i < labels.size(); i++) {
            labels.set(
                    i,
                    new Label(labels.get(i).text(), placed.get(i), labels.get(i).line()));
        }
    }

    private static boolean areInOrder(List<WeekText> weeks) {
        Comparator<WeekText> byTime = Comparator.comparingInt(WeekText::year).thenComparingInt(WeekText::week);
        return IntStream.range(1, weeks.size())
                        .map(i -> Integer.signum(byTime.compare(weeks.get(i), weeks.get(i - 1))))
                        .distinct()
                        .count()
                == 1;
    }

    Stream<YearMonth> months() {
        return labels.stream()
                .map(label -> YearMonth.of(label.week().year(), label.week().week()));
    }

    /** As the years with 53 weeks show, or else the headers, or else the labels; empty if nothing does. */
    Optional<WeekNumbering> shown() {
        Label first = labels.get(0);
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
