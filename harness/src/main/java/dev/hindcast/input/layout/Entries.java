package dev.hindcast.input.layout;

import dev.hindcast.input.BadInputException;
import dev.hindcast.input.cell.NumberText;
import dev.hindcast.input.table.Limit;
import dev.hindcast.text.Wording;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A table's entries as read, in columns of primitives: each a place, a date, its origin in the file, and its counts. */
public final class Entries {
    /** A location, or one of the parts that are summed to it. */
    public record Place(String location, String part) {}

    public final Path file;
    public final DateColumn dates;
    public final DateColumn publications;
    public final List<Place> places = new ArrayList<>();
    public final Map<Integer, Double> populations = new HashMap<>();

    public int size;
    public int[] place;
    public int[] date;
    public int[] line;
    /** The column, from 1; null where a row gives only one entry. */
    short @Nullable [] column;

    public int @Nullable [] published;

    private final NumberColumn[] counts;
    private final Map<String, Integer> placeIds = new HashMap<>();
    private int lastPopulated = -1;

    public Entries(Path file, DataOptions options, Layout layout, int capacity) {
        this.file = file;
        dates = new DateColumn(file, options, layout.dateOrder());
        publications = new DateColumn(file, options, layout.dateOrder());
        place = new int[Math.max(capacity, 16)];
        date = new int[place.length];
        line = new int[place.length];
        column = layout.entriesPerRow() > 1 ? new short[place.length] : null;
        counts = layout.measures().stream()
                .map(measure -> new NumberColumn(file, ColumnRole.of(measure).key(), capacity))
                .toArray(NumberColumn[]::new);
    }

    int place(String location, String part, int atLine) {
        String key = part.isEmpty() ? location : location + '\0' + part;
        Integer known = placeIds.get(key);
        if (known != null) {
            return known;
        }
        if (location.isEmpty()) {
            throw error(atLine, "the location is blank");
        }
        if (location.indexOf('\n') >= 0 || location.indexOf('\r') >= 0) {
            throw error(
                    atLine, "the location " + Wording.quote(location) + " spans lines; is a quotation mark left open?");
        }
        Limit.NAME_LENGTH.check(Math.max(location.length(), part.length()), file, atLine);
        Limit.PLACES.check(places.size() + 1L, file, atLine);
        placeIds.put(key, places.size());
        places.add(new Place(location, part));
        return places.size() - 1;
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
            throw error(atLine, DateColumn.notADate(text, "as_of"));
        }
        if (published == null) {
            published = new int[place.length];
        }
        published[size - 1] = id;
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

    /** Where an entry is, for a message. */
    public String position(int entry) {
        return "line " + line[entry] + (column == null ? "" : ", column " + column[entry]);
    }

    public BadInputException error(int atLine, String problem) {
        return new BadInputException(file, atLine, problem);
    }
}
