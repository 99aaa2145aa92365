package dev.hindcast.input.layout;

import dev.hindcast.input.BadInputException;
import dev.hindcast.io.cell.NumberText;
import dev.hindcast.io.table.Limit;
import dev.hindcast.io.table.Row;
import dev.hindcast.text.Wording;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A table's entries as read, in columns of primitives: each a place, a date, its origin in the file, and its counts. */
public final class Entries {
    /** A location, or one of the parts that are summed to it. */
    public record Place(String location, String part) {
        /** Stands between a part's labels, one for each column that divides the location. */
        static final String SEPARATOR = "\u001f";

        public List<String> labels() {
            return List.of(part.split(SEPARATOR, -1));
        }

        public String describe() {
            String labels = labels().stream()
                    .filter(label -> !NumberText.isMissing(label))
                    .collect(Collectors.joining(", "));
            return labels.isEmpty() ? location : labels + " in " + location;
        }
    }

    private static final Pattern CLOCK =
            Pattern.compile("(?i)(\\d\\d?):(\\d\\d)(?::(\\d\\d))?[.\\d]*\\s*(?:([ap])\\.?m)?");

    public final Path file;
    public final DateColumn dates;
    public final DateColumn publications;
    public final List<Place> places = new ArrayList<>();
    public final Map<Integer, Double> populations = new HashMap<>();
    /** The lines that were passed over. */
    public final List<String> notes = new ArrayList<>();
    /** The old names under {@code rename} that were met. */
    public final Set<String> renamed = new HashSet<>();

    final List<String> warnings = new ArrayList<>();
    final LineCount undated = new LineCount();
    final LineCount unplaced = new LineCount();

    /** Whether rows were passed over for not having the label that the layout assumed. */
    public boolean hasOtherLabels;

    public int size;
    public int[] place;
    public int[] date;
    public int[] line;
    /** The column, from 1; null where a row gives only one entry. */
    short @Nullable [] column;

    public int @Nullable [] published;

    private final NumberColumn[] counts;
    private final Map<String, Integer> placeIds = new HashMap<>();
    private final Map<String, String> rename;
    private final boolean placesAcross;
    /** Kept only where it decides which of a day's rows is the last. */
    private int @Nullable [] seconds;

    private int lastPopulated = -1;

    Entries(Layout layout, int capacity) {
        DataOptions options = layout.table().options;
        file = layout.table().header.file();
        rename = options.selection().rename();
        placesAcross = layout instanceof LocationsAcross;
        LocalDate dayZero = layout.table().reading.dayZero();
        dates = new DateColumn(file, options, layout.dateHints(), dayZero);
        publications = new DateColumn(file, options, layout.dateHints(), dayZero);
        place = new int[Math.max(capacity, 16)];
        date = new int[place.length];
        line = new int[place.length];
        column = layout.contents().target().index() < 0 && layout.entriesPerRow() > 1 ? new short[place.length] : null;
        seconds = options.repeatsAre(DataOptions.Repeats.LAST) ? new int[place.length] : null;
        counts = layout.contents().columns().stream()
                .map(own -> new NumberColumn(file, own.name(), capacity))
                .toArray(NumberColumn[]::new);
    }

    int place(String written, String part, int atLine) {
        String location = rename.isEmpty() ? written : newName(written);
        String key = part.isEmpty() ? location : location + '\0' + part;
        Integer known = placeIds.get(key);
        if (known != null) {
            return known;
        }
        if (location.startsWith(Row.UNSAVED_FORMULA)) {
            throw error(atLine, NumberColumn.unsaved(location));
        }
        if (location.indexOf('\n') >= 0 || location.indexOf('\r') >= 0) {
            throw error(
                    atLine, "the location " + Wording.quote(location) + " spans lines; is a quotation mark left open?");
        }
        Limit.NAME_LENGTH.check(Math.max(location.length(), part.length()), file, atLine);
        (part.isEmpty() ? Limit.PLACES : Limit.PARTS).check(places.size() + 1L, file, atLine);
        placeIds.put(key, places.size());
        places.add(new Place(location, part));
        return places.size() - 1;
    }

    private String newName(String written) {
        String name = rename.get(written);
        if (name == null) {
            return written;
        }
        renamed.add(written);
        return name;
    }

    /** Counts a row whose date is missing, unless it is a footer; false if the date is there but unreadable. */
    boolean passesOverUndated(String text, Row row) {
        boolean missing = NumberText.isMissing(text)
                || Wording.bare(text).matches("unknown|missing|nat|unbekannt|inconnue?|desconocid[oa]|onbekend");
        if (missing && !row.beginsLikeAFooter()) {
            undated.add(row.line());
            return true;
        }
        return false;
    }

    /** Begins an entry, whose counts are then added to each {@link #count}. */
    void add(int placeId, int dateId, int atLine, int atColumn) {
        if (size == place.length) {
            grow(atLine);
        }
        place[size] = placeId;
        date[size] = dateId;
        line[size] = atLine;
        if (column != null) {
            column[size] = (short) atColumn;
        }
        size++;
    }

    private void grow(int atLine) {
        Limit.CELLS.check(size + 1L, file, atLine);
        int capacity = Math.min(size + size / 2, Limit.CELLS.most);
        place = Arrays.copyOf(place, capacity);
        date = Arrays.copyOf(date, capacity);
        line = Arrays.copyOf(line, capacity);
        column = column == null ? null : Arrays.copyOf(column, capacity);
        seconds = seconds == null ? null : Arrays.copyOf(seconds, capacity);
        published = published == null ? null : Arrays.copyOf(published, capacity);
    }

    /** The column of the layout's {@code index}-th measure. */
    public NumberColumn count(int index) {
        return counts[index];
    }

    /** Sets the last entry's {@code as_of}. */
    void publishedOn(String text, int atLine) {
        int id = publications.add(text, atLine);
        if (id < 0) {
            throw error(
                    atLine, Wording.quote(text) + " in as_of is not a date; write the day on which the value came out");
        }
        if (published == null) {
            published = new int[place.length];
        }
        published[size - 1] = id;
    }

    /** Sets the last entry's time of day, if the text holds one. */
    void timeOfDay(String text) {
        if (seconds != null) {
            Matcher clock = CLOCK.matcher(text);
            if (clock.find()) {
                int hour = Integer.parseInt(clock.group(1));
                String half = clock.group(4);
                hour = half == null ? hour : hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
                seconds[size - 1] = 3600 * hour
                        + 60 * Integer.parseInt(clock.group(2))
                        + (clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3)));
            }
        }
    }

    public int secondOfDay(int entry) {
        return seconds == null ? 0 : seconds[entry];
    }

    /** Of the rows and the numbers, once those have been resolved. */
    public List<String> allWarnings() {
        List<String> all = new ArrayList<>(warnings);

        Arrays.stream(counts).forEach(own -> all.addAll(own.warnings()));
        return all;
    }

    /** Keeps the first population given for a place. Only the indicators use it, so an unreadable one is unknown. */
    void population(int placeId, String text) {
        if (placeId != lastPopulated && !text.isEmpty() && !populations.containsKey(placeId)) {
            NumberText number = NumberText.parse(text);
            if (number != null) {
                double people = DoubleStream.of(number.withPoint(), number.withComma())
                        .filter(reading -> reading > 0)
                        .max()
                        .orElse(Double.NaN);
                populations.put(placeId, people);
                lastPopulated = placeId;
            }
        }
    }

    public boolean hasPlacesAcross() {
        return placesAcross;
    }

    /** Where an entry is, for a message. */
    public String position(int entry) {
        return "line " + line[entry] + (column == null ? "" : ", column " + column[entry]);
    }

    public BadInputException error(int atLine, String problem) {
        return new BadInputException(file, atLine, problem);
    }
}
