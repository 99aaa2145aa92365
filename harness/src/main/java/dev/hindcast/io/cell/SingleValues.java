package dev.hindcast.io.cell;

import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalDouble;

/** Dates and numbers that a person typed one at a time, with no column around them to settle a doubt. */
public final class SingleValues {
    private SingleValues() {}

    /** Empty unless the text is a date that can be read in only one way. */
    public static Optional<LocalDate> date(String text) {
        DateText date = DateText.parse(text);
        if (date == null || !date.hasYear()) {
            return Optional.empty();
        }
        LocalDate dayFirst = date.resolve(DateText.Order.DAY_FIRST, 0);
        LocalDate monthFirst = date.resolve(DateText.Order.MONTH_FIRST, 0);
        if (dayFirst == null) {
            return Optional.ofNullable(monthFirst);
        }
        return monthFirst == null || monthFirst.equals(dayFirst) ? Optional.of(dayFirst) : Optional.empty();
    }

    /** A point is the decimal mark wherever it can be, so 1.234 is a fraction and 1,234 a whole number. */
    public static OptionalDouble number(String text) {
        return number(text, false);
    }

    /** With {@code preferComma} it is the other way round. */
    public static OptionalDouble number(String text, boolean preferComma) {
        NumberText number = NumberText.parse(text.replace('_', ' '));
        if (number == null) {
            return OptionalDouble.empty();
        }
        boolean comma = Double.isNaN(number.withPoint()) || (preferComma && !Double.isNaN(number.withComma()));
        return OptionalDouble.of(comma ? number.withComma() : number.withPoint());
    }
}
