package dev.hindcast.score;

import dev.hindcast.input.BadInputException;
import dev.hindcast.text.Wording;
import java.util.Arrays;
import java.util.List;

/** What the rows of a slice can be grouped by. */
public enum SliceKey {
    MODEL,
    LOCATION,
    HORIZON,
    ORIGIN,
    MONTH,
    SEASON;

    public static SliceKey named(String name) {
        List<String> names = Arrays.stream(values()).map(SliceKey::column).toList();
        if (!names.contains(name)) {
            throw new BadInputException(Wording.unknown("key", name, names));
        }
        return values()[names.indexOf(name)];
    }

    public String column() {
        return Wording.name(this);
    }

    public boolean needsDates() {
        return this == ORIGIN || this == MONTH || this == SEASON;
    }
}
