package dev.hindcast.input.layout;

import dev.hindcast.text.Wording;
import java.util.Optional;

/** How many rows or cells have something wrong with them, and where the first is. */
public final class LineCount {
    private int count;
    private int firstLine = Integer.MAX_VALUE;
    private String example = "";

    public void add(int line) {
        add(line, "");
    }

    public void add(int line, String text) {
        count++;
        if (line < firstLine) {
            firstLine = line;
            example = text;
        }
    }

    public int count() {
        return count;
    }

    /** Such as "3 rows with no date, left out (the first on line 7)"; empty if there are none. */
    public Optional<String> warning(String noun, String fate) {
        return count == 0
                ? Optional.empty()
                : Optional.of(Wording.count(count, noun) + " " + fate + " (" + (count > 1 ? "the first " : "")
                        + (example.isEmpty() ? "" : Wording.quote(example) + " ") + "on line " + firstLine + ")");
    }
}
