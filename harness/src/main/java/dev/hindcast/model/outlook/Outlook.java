package dev.hindcast.model.outlook;

import dev.hindcast.numerics.Decimals;
import dev.hindcast.series.History;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Figures and the charts behind them. Dates are epoch days, and NaN is a number that cannot be given.
 *
 * @param charts those that say most come first
 * @param wave the figures that are backtested, if it has any
 */
public record Outlook(String title, List<Figure> figures, List<Chart> charts, Optional<WaveForecast> wave) {
    public Outlook(String title, List<Figure> figures, List<Chart> charts) {
        this(title, figures, charts, Optional.empty());
    }

    public Optional<Figure> figure(String key) {
        return figures.stream().filter(figure -> figure.key().equals(key)).findFirst();
    }

    /** The same with one more figure, last. */
    public Outlook with(Figure more) {
        return new Outlook(
                title, Stream.concat(figures.stream(), Stream.of(more)).toList(), charts, wave);
    }

    /** How a number is to be shown. */
    public enum Unit {
        NUMBER,
        SHARE,
        DATE
    }

    /** A figure has a 95% interval, or a note that says why not. {@code key} names it in the CSV file. */
    public record Figure(String key, String label, Unit unit, double value, double lower, double upper, String note) {
        public Figure {
            if (note.isEmpty() && Double.isNaN(value + lower + upper)) {
                throw new IllegalArgumentException(key + " has neither an interval nor a reason for having none");
            }
        }

        public static Figure unavailable(String key, String label, String why) {
            return new Figure(key, label, Unit.NUMBER, Double.NaN, Double.NaN, Double.NaN, why);
        }

        public boolean isGiven() {
            return !Double.isNaN(value);
        }

        /** For a final size: withholds one below the count so far, and else cuts the interval off at that count. */
        public Figure notBelow(double count) {
            return value < count
                    ? withheld("the fitted curve ends below the " + Decimals.text(count) + " already reported")
                    : new Figure(key, label, unit, value, Math.max(lower, count), upper, note);
        }

        /** This figure, unless the one that it is computed from is not given: then it goes for the same reason. */
        public Figure derivedFrom(Figure source) {
            return source.isGiven() ? this : unavailable(key, label, source.note);
        }

        public Figure withheld(String why) {
            return unavailable(key, label, "withheld: " + why);
        }
    }

    public record Axis(String label, Unit unit, boolean logarithmic) {
        public static final Axis DAYS = new Axis("Date", Unit.DATE, false);

        public static Axis of(String label, Unit unit) {
            return new Axis(label, unit, false);
        }
    }

    public record Chart(String title, Axis x, Axis y, List<Line> lines) {}

    /** How a line is drawn. Observations are grey; the rest take the model's colour. */
    public enum Style {
        CURVE,
        DASHED,
        BARS,
        OBSERVED,
        /** A point that stands out. */
        OUTCOME
    }

    public record Line(String name, Style style, List<Point> points) {
        /** A value for each period from {@code first} to {@code last}. */
        public static Line daily(
                String name, Style style, History history, int first, int last, IntToDoubleFunction value) {
            return new Line(
                    name,
                    style,
                    IntStream.rangeClosed(first, last)
                            .mapToObj(day -> Point.of(epochDay(history, day), value.applyAsDouble(day)))
                            .toList());
        }
    }

    /** The bounds are those of a 95% interval. */
    public record Point(double x, double y, double lower, double upper) {
        public static Point of(double x, double y) {
            return new Point(x, y, Double.NaN, Double.NaN);
        }
    }

    /** The date of a time counted in periods from the history's first. */
    public static double epochDay(History history, double time) {
        return (double) history.date(0).toEpochDay()
                + time * history.quantity().timeStep().days();
    }
}
