package dev.hindcast.hub.submission;

import dev.hindcast.hub.config.Categories;
import dev.hindcast.hub.config.TaskColumns;
import dev.hindcast.io.cursor.TableCursor;
import dev.hindcast.io.table.Limit;
import dev.hindcast.model.Levels;
import dev.hindcast.numerics.Decimals;
import dev.hindcast.text.Formulas;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a file in the hubverse's layout, or in the older one of the COVID-19 Forecast Hub. */
final class SubmissionReader {
    private static final Pattern AHEAD = Pattern.compile("(-?\\d{1,4}) (day|wk|week)s? ahead (.+)");
    private static final int FURTHEST_HORIZON = 100_000;

    private static final int MOST_REMEMBERED_TARGETS = 10_000;

    private enum Output {
        QUANTILE,
        POINT,
        MEAN,
        SAMPLE,
        PROBABILITY,
        OTHER;

        static Output named(String type) {
            return switch (type.toLowerCase(Locale.ROOT)) {
                case "quantile" -> QUANTILE;
                case "point", "median" -> POINT;
                case "mean" -> MEAN;
                case "sample" -> SAMPLE;
                case "pmf" -> PROBABILITY;
                default -> OTHER;
            };
        }
    }

    /** What a cell of a target's column says: a name, whether it is the one wanted, and perhaps a horizon. */
    private record TargetCell(String name, boolean wanted, int horizon, boolean countsDays) {}

    private record TargetColumn(int index, List<String> names, Map<String, TargetCell> cells) {}

    private final TableCursor table;
    private final Categories categories;
    private final boolean hasHorizons;
    private final SampleRows.Ids sampleIds = new SampleRows.Ids();
    private final List<TargetColumn> targets = new ArrayList<>();
    private final int[] places;
    private final int roundDay;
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

    /** How many of those columns come first and say what kind of row it is: its target and its output type. */
    private final int kindColumns;

    private final Map<Prediction.Key, PredictionRows> predictions = new LinkedHashMap<>();
    private final Set<String> placesSeen = new HashSet<>();
    private final Findings findings = new Findings();

    // What the rows since the key last changed are: part of a prediction, or else passed over for a reason.
    private @Nullable PredictionRows current;
    private Output output = Output.QUANTILE;
    private boolean isWanted;
    private int ahead;
    private boolean countsDays;
    private Findings.Kind whyPassedOver = Findings.Kind.OTHER_TARGET;
    private String passedOver = "";
    private long rowsPassedOver;
    private int nextLevel;

    /** {@code roundDay} dates the rows of a file that has no column for it, and is {@link Prediction#UNSTATED} outside a hub. */
    SubmissionReader(TableCursor table, SubmissionFormat format, int roundDay) {
        this.table = table;
        this.roundDay = roundDay;
        categories = new Categories(format.categories());
        hasHorizons = format.hasHorizons();
        TaskColumns columns = format.columns();
        format.target().forEach((name, wanted) -> {
            int column = format.targetNeeded() ? table.required(List.of(name)) : table.optional(List.of(name));
            if (column >= 0) {
                targets.add(new TargetColumn(column, wanted, new HashMap<>()));
            }
        });
        origin = roundDay == Prediction.UNSTATED ? table.required(columns.origin()) : table.optional(columns.origin());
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
                        IntStream.of(type),
                        Arrays.stream(places),
                        IntStream.of(origin, horizon, end))
                .flatMapToInt(some -> some)
                .filter(column -> column >= 0)
                .toArray();
        lastKeyColumn = Arrays.stream(keyColumns).max().orElseThrow();
        keyCells = new String[keyColumns.length];
        kindColumns = targets.size() + 1;
    }

    Submission read() {
        while (table.next()) {
            table.require(Limit.ROWS, table.line());
            readRow();
        }
        countPassedOver();
        List<Prediction> built = new ArrayList<>(predictions.size());
        predictions.forEach((key, rows) -> {
            rows.build(key, sampleIds).ifPresent(built::add);
            if (rows.isFromSamples()) {
                findings.add(Findings.Kind.FROM_SAMPLES, "sample", 1);
            }
        });
        return new Submission(built, findings, Optional.empty());
    }

    private void readRow() {
        if (table.repeatedCells() <= lastKeyColumn) {
            follow();
        }
        if (current == null) {
            rowsPassedOver++;
            return;
        }
        double number = table.number(value);
        if (Double.isNaN(number)) {
            findings.add(Findings.Kind.NO_VALUE, table.text(type), 1);
        } else if (output == Output.SAMPLE) {
            current.addSample(sampleIds.numberOf(table.text(level)), number);
        } else if (output == Output.PROBABILITY) {
            current.addProbability(categories.indexOf(table.text(level)), categories.count(), number);
        } else {
            double before = output == Output.QUANTILE
                    ? putQuantile(current, number)
                    : current.put(output == Output.MEAN ? PredictionRows.MEAN : PredictionRows.POINT, number);
            if (!Double.isNaN(before) && before != number) {
                throw table.error("an earlier row gives this same forecast as " + Decimals.text(before));
            }
        }
    }

    /** Finds the prediction that the current row belongs to, if that is not the one of the row above. */
    private void follow() {
        boolean otherKind = haveChanged(0, kindColumns);
        if (otherKind) {
            isWanted = readKind();
        }
        if (!isWanted) {
            current = null;
        } else if (haveChanged(kindColumns, keyColumns.length) || otherKind) {
            Prediction.Key key = hasHorizons ? key() : key(0, Prediction.UNSTATED);
            PredictionRows rows = predictions.get(key);
            current = rows != null ? rows : begin(key);
        }
    }

    private boolean haveChanged(int from, int to) {
        boolean changed = false;
        for (int i = from; i < to; i++) {
            String cell = table.text(keyColumns[i]);
            if (!cell.equals(keyCells[i])) {
                keyCells[i] = cell;
                changed = true;
            }
        }
        return changed;
    }

    private double putQuantile(PredictionRows rows, double quantile) {
        double given = table.number(level);
        if (!(given >= 0 && given <= 1)) {
            throw table.error("the level " + Wording.quote(table.text(level)) + " is not between 0 and 1");
        }
        // Levels mostly come in order.
        int slot = nextLevel < Levels.COUNT && Levels.at(nextLevel) == given ? nextLevel : Levels.indexOf(given);
        nextLevel = slot + 1;
        return slot < 0 ? rows.putOther(given, quantile) : rows.put(slot, quantile);
    }

    /** Reads the row's target and output type, and says whether they are wanted. */
    private boolean readKind() {
        ahead = Prediction.UNSTATED;
        countsDays = false;
        for (TargetColumn column : targets) {
            TargetCell cell =
                    column.cells().computeIfAbsent(table.text(column.index()), text -> parse(text, column.names()));
            if (column.cells().size() > MOST_REMEMBERED_TARGETS) {
                column.cells().clear();
            }
            if (!cell.wanted()) {
                passOver(Findings.Kind.OTHER_TARGET, cell.name());
                return false;
            }
            ahead = Math.max(ahead, cell.horizon());
            countsDays |= cell.countsDays();
        }
        output = Output.named(table.text(type));
        if (output == Output.OTHER || (output == Output.PROBABILITY) != (categories.count() > 0)) {
            passOver(Findings.Kind.OTHER_TYPE, table.text(type));
            return false;
        }
        return true;
    }

    private PredictionRows begin(Prediction.Key key) {
        placesSeen.add(key.place());
        table.require(Limit.PLACES, placesSeen.size());
        table.require(Limit.FORECASTS, predictions.size());
        if (countsDays && key.end() != Prediction.UNSTATED && key.end() - key.origin() != key.horizon()) {
            findings.add(Findings.Kind.DAYS_DISAGREE, table.file().getFileName() + ", line " + table.line(), 1);
        }
        PredictionRows rows = new PredictionRows();
        predictions.put(key, rows);
        return rows;
    }

    private Prediction.Key key() {
        int steps = TableCursor.isMissing(table.text(horizon)) ? ahead : statedHorizon();
        int day = TableCursor.isMissing(table.text(end)) ? Prediction.UNSTATED : table.epochDay(end);
        if (steps == Prediction.UNSTATED && day == Prediction.UNSTATED) {
            throw table.error("the row has neither a horizon nor a target_end_date");
        }
        return key(steps, day);
    }

    private Prediction.Key key(int steps, int day) {
        String place = places.length == 1
                ? table.text(places[0])
                : TaskColumns.placeName(
                        Arrays.stream(places).mapToObj(table::text).toList());
        return new Prediction.Key(Formulas.restore(place), origin < 0 ? roundDay : table.epochDay(origin), steps, day);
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
        return new TargetCell(
                name,
                same,
                older ? Integer.parseInt(ahead.group(1)) : Prediction.UNSTATED,
                older && ahead.group(2).equals("day"));
    }

    private void passOver(Findings.Kind why, String what) {
        if (why != whyPassedOver || !what.equals(passedOver)) {
            countPassedOver();
            whyPassedOver = why;
            passedOver = what;
        }
    }

    private void countPassedOver() {
        if (rowsPassedOver > 0) {
            findings.add(whyPassedOver, passedOver, rowsPassedOver);
            rowsPassedOver = 0;
        }
    }
}
