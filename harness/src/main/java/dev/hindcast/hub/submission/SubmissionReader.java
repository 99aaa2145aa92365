package dev.hindcast.hub.submission;

import dev.hindcast.hub.config.TaskColumns;
import dev.hindcast.hub.table.HubTable;
import dev.hindcast.model.Levels;
import dev.hindcast.numerics.Decimals;
import dev.hindcast.text.Formulas;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a file in the hubverse's layout, or in the older one of the COVID-19 Forecast Hub. */
final class SubmissionReader {
    private static final Pattern AHEAD = Pattern.compile("(-?\\d{1,4}) (day|wk|week)s? ahead (.+)");
    private static final int FURTHEST_HORIZON = 100_000;

    private enum Output {
        QUANTILE,
        POINT,
        MEAN,
        SAMPLE
    }

    /** What a cell of a target's column says: a name, whether it is the one wanted, and perhaps a horizon. */
    private record TargetCell(String name, boolean wanted, int horizon) {}

    private record TargetColumn(int index, List<String> names, Map<String, TargetCell> cells) {}

    private final HubTable table;
    private final List<TargetColumn> targets = new ArrayList<>();
    private final int[] places;
    private final int origin;
    private final int horizon;
    private final int end;
    private final int type;
    private final int level;
    private final int value;

    /** The columns that say which prediction a row belongs to, and what they held in the row above. */
    private final int[] keyColumns;

    private final int lastKeyColumn;
    private final String[] keyCells;
    private final Map<Prediction.Key, PredictionRows> predictions = new LinkedHashMap<>();
    private final Findings findings = new Findings();

    // What the rows since the key last changed are: part of a prediction, or else passed over for a reason.
    private @Nullable PredictionRows current;
    private Output output = Output.QUANTILE;
    private Findings.Kind whyPassedOver = Findings.Kind.OTHER_TARGET;
    private String passedOver = "";
    private long rowsPassedOver;
    private int nextLevel;

    SubmissionReader(HubTable table, SubmissionFormat format) {
        this.table = table;
        TaskColumns columns = format.columns();
        format.target().forEach((name, wanted) -> {
            int column = format.targetNeeded() ? table.required(List.of(name)) : table.optional(List.of(name));
            if (column >= 0) {
                targets.add(new TargetColumn(column, wanted, new HashMap<>()));
            }
        });
        origin = table.required(columns.origin());
        horizon = table.optional(columns.horizon());
        end = table.optional(columns.end());
        places = columns.places().stream()
                .mapToInt(name -> table.required(List.of(name)))
                .toArray();
        type = table.required(List.of("output_type", "type"));
        level = table.required(List.of("output_type_id", "quantile", "type_id"));
        value = table.required(List.of("value"));
        keyColumns = Stream.of(
                        targets.stream().mapToInt(TargetColumn::index),
                        Arrays.stream(places),
                        IntStream.of(origin, horizon, end, type))
                .flatMapToInt(some -> some)
                .filter(column -> column >= 0)
                .toArray();
        lastKeyColumn = Arrays.stream(keyColumns).max().orElseThrow();
        keyCells = new String[keyColumns.length];
    }

    Submission read() {
        while (table.next()) {
            readRow();
        }
        countPassedOver();
        List<Prediction> built = new ArrayList<>(predictions.size());
        predictions.forEach((key, rows) -> {
            rows.build(key).ifPresent(built::add);
            if (rows.isFromSamples()) {
                findings.add(Findings.Kind.FROM_SAMPLES, "sample", 1);
            }
        });
        return new Submission(built, findings, Optional.empty());
    }

    private void readRow() {
        if (table.repeatedCells() <= lastKeyColumn && keyHasChanged()) {
            current = locate();
        }
        if (current == null) {
            rowsPassedOver++;
            return;
        }
        double number = table.number(value);
        if (Double.isNaN(number)) {
            findings.add(Findings.Kind.NO_VALUE, table.text(type), 1);
        } else if (output == Output.SAMPLE) {
            current.addSample(number);
        } else {
            int slot = output == Output.QUANTILE
                    ? levelSlot()
                    : output == Output.MEAN ? PredictionRows.MEAN : PredictionRows.POINT;
            double before = slot < 0 ? Double.NaN : current.put(slot, number);
            if (!Double.isNaN(before) && before != number) {
                throw table.error("an earlier row gives this same forecast as " + Decimals.text(before));
            }
        }
    }

    private boolean keyHasChanged() {
        boolean changed = false;
        for (int i = 0; i < keyColumns.length; i++) {
            String cell = table.text(keyColumns[i]);
            if (!cell.equals(keyCells[i])) {
                keyCells[i] = cell;
                changed = true;
            }
        }
        return changed;
    }

    private int levelSlot() {
        double given = table.number(level);
        if (!(given >= 0 && given <= 1)) {
            throw table.error("the level " + Wording.quote(table.text(level)) + " is not between 0 and 1");
        }
        // Levels mostly come in order.
        int slot = nextLevel < Levels.COUNT && Levels.at(nextLevel) == given ? nextLevel : Levels.indexOf(given);
        nextLevel = slot + 1;
        if (slot < 0) {
            findings.add(Findings.Kind.OTHER_LEVEL, Decimals.text(given), 1);
        }
        return slot;
    }

    /** The prediction that the current row belongs to; null if it is to be passed over. */
    private @Nullable PredictionRows locate() {
        int ahead = Prediction.UNSTATED;
        for (TargetColumn column : targets) {
            TargetCell cell =
                    column.cells().computeIfAbsent(table.text(column.index()), text -> parse(text, column.names()));
            if (!cell.wanted()) {
                return passOver(Findings.Kind.OTHER_TARGET, cell.name());
            }
            ahead = Math.max(ahead, cell.horizon());
        }
        switch (table.text(type).toLowerCase(Locale.ROOT)) {
            case "quantile" -> output = Output.QUANTILE;
            case "point", "median" -> output = Output.POINT;
            case "mean" -> output = Output.MEAN;
            case "sample" -> output = Output.SAMPLE;
            default -> {
                return passOver(Findings.Kind.OTHER_TYPE, table.text(type));
            }
        }
        return predictions.computeIfAbsent(key(ahead), key -> new PredictionRows());
    }

    private Prediction.Key key(int ahead) {
        int steps = HubTable.isMissing(table.text(horizon)) ? ahead : statedHorizon();
        int day = HubTable.isMissing(table.text(end))
                ? Prediction.UNSTATED
                : (int) table.date(end).toEpochDay();
        if (steps == Prediction.UNSTATED && day == Prediction.UNSTATED) {
            throw table.error("the row has neither a horizon nor a target_end_date");
        }
        String place = places.length == 1
                ? table.text(places[0])
                : TaskColumns.placeName(
                        Arrays.stream(places).mapToObj(table::text).toList());
        return new Prediction.Key(
                Formulas.restore(place), (int) table.date(origin).toEpochDay(), steps, day);
    }

    private int statedHorizon() {
        double steps = table.number(horizon);
        if (steps != Math.rint(steps) || Math.abs(steps) > FURTHEST_HORIZON) {
            throw table.error("the horizon " + Wording.quote(table.text(horizon)) + " is not a number of periods");
        }
        return (int) steps;
    }

    private static TargetCell parse(String written, List<String> wanted) {
        Matcher ahead = AHEAD.matcher(written);
        boolean older = ahead.matches();
        String name = older ? (ahead.group(2).equals("day") ? "day " : "wk ") + ahead.group(3) : written;
        boolean same = wanted.stream()
                .anyMatch(one -> one.equals(written) || Wording.bare(one).equals(Wording.bare(name)));
        return new TargetCell(name, same, older ? Integer.parseInt(ahead.group(1)) : Prediction.UNSTATED);
    }

    private @Nullable PredictionRows passOver(Findings.Kind why, String what) {
        if (why != whyPassedOver || !what.equals(passedOver)) {
            countPassedOver();
            whyPassedOver = why;
            passedOver = what;
        }
        return null;
    }

    private void countPassedOver() {
        if (rowsPassedOver > 0) {
            findings.add(whyPassedOver, passedOver, rowsPassedOver);
            rowsPassedOver = 0;
        }
    }
}
