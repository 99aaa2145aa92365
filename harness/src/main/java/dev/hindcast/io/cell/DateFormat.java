package dev.hindcast.io.cell;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A {@code date-format} setting. What counts is the order of its d, M and y, so dd/MM/yyyy also reads 1.3.20; a text of
 * no usual shape is read by it as a {@link DateTimeFormatter} pattern.
 */
public final class DateFormat {
    private final String pattern;
    private final DateText.Order order;
    private final @Nullable DateTimeFormatter formatter;

    private DateFormat(String pattern, DateText.Order order, @Nullable DateTimeFormatter formatter) {
        this.pattern = pattern;
        this.order = order;
        this.formatter = formatter;
    }

    /** Empty if the pattern lacks a day or a month. */
    public static Optional<DateFormat> of(String pattern) {
        String letters =
                pattern.replaceAll("'[^']*'", "").replaceAll("%[bB]", "m").toLowerCase(Locale.ROOT);
        int day = letters.indexOf('d');
        int month = letters.indexOf('m');
        int year = letters.replace('u', 'y').indexOf('y');
        if (day < 0 || month < 0) {
            return Optional.empty();
        }
        DateText.Order order = year >= 0 && year < Math.min(day, month)
                ? DateText.Order.YEAR_FIRST
                : day < month ? DateText.Order.DAY_FIRST : DateText.Order.MONTH_FIRST;
        try {
            DateTimeFormatter formatter = new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .appendPattern(pattern)
                    .parseDefaulting(ChronoField.ERA, 1)
                    .toFormatter(Locale.ENGLISH)
                    .withResolverStyle(ResolverStyle.STRICT);
            return Optional.of(new DateFormat(pattern, order, formatter));
        } catch (IllegalArgumentException notJavas) {
            return Optional.of(new DateFormat(pattern, order, null));
        }
    }

    public DateText.Order order() {
        return order;
    }

    public Optional<DateText> parse(String text) {
        try {
            return Optional.ofNullable(formatter).map(with -> DateText.of(LocalDate.parse(text, with)));
        } catch (DateTimeParseException otherShape) {
            return Optional.empty();
        }
    }

    @Override
    public String toString() {
        return pattern;
    }
}
