package dev.hindcast.text;

/** Keeps a user's text from running as a formula when a table is opened in a spreadsheet. */
public final class Formulas {
    private static final String STARTERS = "=+-@\t\r";

    private Formulas() {}

    /** Puts an apostrophe before text that a spreadsheet would take for a formula. */
    public static String defuse(String text) {
        return !text.isEmpty() && STARTERS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }

    /** Undoes {@link #defuse}. */
    public static String restore(String cell) {
        return cell.startsWith("'") && defuse(cell.substring(1)).equals(cell) ? cell.substring(1) : cell;
    }
}
