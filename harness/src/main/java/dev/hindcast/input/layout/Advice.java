package dev.hindcast.input.layout;

import dev.hindcast.text.Wording;
import java.util.regex.Pattern;

/** The flag that mends a fault, ready to paste into a shell. Each has the name of its key under {@code data}. */
public final class Advice {
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\d_.,:/+=@%-]+");

    private Advice() {}

    public static String flag(String name, String value) {
        String text = Wording.printable(value);
        return "--" + name + " " + (PLAIN.matcher(text).matches() ? text : "'" + text.replace("'", "'\\''") + "'");
    }

    public static String where(String column, String value) {
        return flag("where", column + "=" + value);
    }

    public static String columns(ColumnRole role, String header) {
        return flag("columns", role.key() + "=" + header);
    }
}
