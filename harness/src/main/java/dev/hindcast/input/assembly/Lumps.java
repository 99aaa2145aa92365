package dev.hindcast.input.assembly;

import dev.hindcast.series.Quantity;
import dev.hindcast.series.TimeStep;
import dev.hindcast.text.Wording;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Daily rows that bring news only once a week or a month. */
final class Lumps {
    private static final int FEWEST = 4;

    private Lumps() {}

    /** Says so, with the remedy, if a tenth of the locations have lumps over a quarter of their span. */
    static Optional<String> in(Map<String, DatedValues> targets, Quantity.Kind kind) {
        Map<String, List<String>> byRemedy = new TreeMap<>();
        targets.forEach((name, all) -> {
            DatedValues own = all.latest();
            int[] news = afterPauses(own, kind);
            for (TimeStep step : PeriodChoice.COARSE) {
                int[] lumps = IntStream.range(1, news.length)
                        .filter(i -> step.plus(news[i - 1], 1) == news[i])
                        .map(i -> news[i])
                        .toArray();
                if (lumps.length >= FEWEST && 4 * lumps.length * step.days() > own.lastDay() - own.firstDay()) {
                    String weekday = Wording.name(
                            LocalDate.ofEpochDay(lumps[lumps.length - 1]).getDayOfWeek());
                    byRemedy.computeIfAbsent(
                                    step.adjective() + "; pass --period " + Wording.name(step)
                                            + (step == TimeStep.WEEK ? " --week-ends " + weekday : ""),
                                    key -> new ArrayList<>())
                            .add(name);
                }
            }
        });
        List<String> names =
                byRemedy.values().stream().flatMap(List::stream).sorted().toList();
        return byRemedy.entrySet().stream()
                .filter(any -> 10 * names.size() >= targets.size())
                .max(Comparator.comparingInt(remedy -> remedy.getValue().size()))
                .map(remedy -> "the rows are taken as days, though in " + Wording.count(names.size(), "location") + " ("
                        + Wording.some(names, 3) + ") the reports are " + remedy.getKey());
    }

    /** The days that bring news after a week or more without any. */
    private static int[] afterPauses(DatedValues own, Quantity.Kind kind) {
        IntStream.Builder news = IntStream.builder();
        double[] values = own.values();
        for (int i = 1, last = 0; i < values.length; i++) {
            if (values[i] != (kind == Quantity.Kind.NEW ? 0 : values[i - 1])) {
                if (last == 0 || own.days()[i] - own.days()[last] >= TimeStep.WEEK.days()) {
                    news.add(own.days()[i]);
                }
                last = i;
            }
        }
        return news.build().toArray();
    }
}
