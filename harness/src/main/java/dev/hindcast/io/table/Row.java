package dev.hindcast.io.table;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;

/** A row of a table, and the line on which it starts. */
public record Row(int line, List<String> cells) {
    /** How the text of a workbook's cell begins if it holds a formula that was never calculated. */
    public static final String UNSAVED_FORMULA = "formula with no saved value in ";

    private static final char FIRST_ACCENT = '\u0300';
    private static final Pattern FOOTER =
            Pattern.compile("(?i)(grand total|total|sum|source|notes?|data|updated)\\b.*|[*#©†].*", Pattern.DOTALL);

    /** A cell without the spaces around it, {@linkplain #composed composed}; empty beyond the row's end, and for column -1. */
    public String cell(int column) {
        if (column < 0 || column >= cells.size()) {
            return "";
        }
        String text = cells.get(column);
        int start = 0;
        int end = text.length();
        while (start < end && isPadding(text.charAt(start))) {
            start++;
        }
        while (end > start && isPadding(text.charAt(end - 1))) {
            end--;
        }
        return composed(text.substring(start, end));
    }

    /** Joins letters to their accents, so that a name is the same however its system encoded them. */
    public static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_ACCENT) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    /** The number of cells up to the last that holds anything. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cell(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    public boolean isComment() {
        return cell(0).startsWith("# ");
    }

    /** Whether it begins as a footnote or a line of totals would. */
    public boolean beginsLikeAFooter() {
        return FOOTER.matcher(cell(0)).matches();
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || (c >= '\u00a0' && (Character.isSpaceChar(c) || c == '\u200b' || c == '\uFEFF'));
    }
}
