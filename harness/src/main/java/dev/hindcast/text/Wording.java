package dev.hindcast.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Phrases that error messages share. */
public final class Wording {
    private static final int LONGEST_QUOTE = 80;
    private static final int MOST_LISTED = 14;

    private Wording() {}

    /** Such as {@code unknown key 'modle'; did you mean 'model'?}, with the valid names where they are few. */
    public static String unknown(String kind, String name, Collection<String> valid) {
        String typed = shorten(name).toLowerCase(Locale.ROOT);
        return valid.stream()
                .min(Comparator.comparingInt(other -> remoteness(typed, other.toLowerCase(Locale.ROOT))))
                .map(nearest -> "unknown " + kind + " " + quote(name) + "; did you mean " + quote(nearest) + "?"
                        + (valid.size() > 1 && valid.size() <= MOST_LISTED
                                ? " (valid: " + String.join(", ", valid) + ")"
                                : ""))
                .orElse("unknown " + kind + " " + quote(name) + "; there are none");
    }

    /** The edit distance, less some credit for starting alike, since people shorten the ends of names. */
    private static int remoteness(String typed, String name) {
        int mismatch = Arrays.mismatch(typed.toCharArray(), name.toCharArray());
        return 2 * LevenshteinDistance.getDefaultInstance().apply(typed, name)
                - (mismatch < 0 ? name.length() : mismatch);
    }

    public static String quote(String text) {
        return "'" + printable(shorten(text)) + "'";
    }

    /** Control characters in a user's text must not steer the terminal. */
    public static String printable(String text) {
        return text.codePoints()
                .map(c -> Character.isISOControl(c) ? ' ' : c)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    /** The first few items, and how many more there are. */
    public static String some(Collection<String> items, int most) {
        String shown = items.stream().limit(most).collect(Collectors.joining("; "));
        return items.size() > most ? shown + "; and " + (items.size() - most) + " more" : shown;
    }

    /** Such as {@code 1 day} and {@code 1,200 days}. */
    public static String count(long number, String noun) {
        return grouped(number) + " " + noun + (number == 1 ? "" : "s");
    }

    /** A whole number with its thousands separated. */
    public static String grouped(long number) {
        StringBuilder text = new StringBuilder(Long.toString(number));
        for (int at = text.length() - 3; at > (number < 0 ? 1 : 0); at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    /** A name's letters and digits alone, in lower case and without accents. */
    public static String bare(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        StringBuilder bare = new StringBuilder();
        for (int at = 0; at < plain.length(); ) {
            int letter = plain.codePointAt(at);
            if (Character.isLetterOrDigit(letter)) {
                bare.appendCodePoint(letter);
            }
            at += Character.charCount(letter);
        }
        return bare.toString();
    }

    /** An enum constant as a scenario writes it. */
    public static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The cause of a file error in words, which many of these exceptions leave to their class name. */
    public static String cause(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof FileAlreadyExistsException exists) {
            return exists.getFile() + " is in the way";
        }
        if (e instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        return e.getMessage() == null ? e.getClass().getSimpleName() : e.getMessage();
    }

    private static String shorten(String text) {
        return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    }
}
