package dev.hindcast.scenario;

import dev.hindcast.input.BadInputException;
import dev.hindcast.io.cell.SingleValues;
import dev.hindcast.numerics.Decimals;
import dev.hindcast.text.Wording;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the nodes of one file into typed values, or into an error at their line. */
record Scalars(Path file) {
    private static final Set<String> TRUE = Set.of("true", "yes", "on");
    private static final Set<String> FALSE = Set.of("false", "no", "off");

    String text(Node node, String name) {
        if (node instanceof Node.Scalar scalar && !scalar.text().isEmpty()) {
            return scalar.text();
        }
        throw wrong(node, name, "a single value");
    }

    double number(Node node, String name, double min, double max) {
        double value = SingleValues.number(text(node, name)).orElse(Double.NaN);
        if (!(value >= min && value <= max)) {
            throw wrong(node, name, "a number" + range(min, max));
        }
        return value;
    }

    long whole(Node node, String name, long min, long max) {
        String text = text(node, name);
        BigDecimal value = text.matches("[-+]?\\d{1,30}")
                ? new BigDecimal(text)
                : BigDecimal.valueOf(SingleValues.number(text).orElse(0.5));
        if (value.stripTrailingZeros().scale() > 0
                || value.compareTo(BigDecimal.valueOf(min)) < 0
                || value.compareTo(BigDecimal.valueOf(max)) > 0) {
            throw wrong(node, name, "a whole number" + range((double) min, (double) max));
        }
        return value.longValue();
    }

    private static String range(double min, double max) {
        if (max >= 1e15) {
            return min <= -1e15 ? "" : " of at least " + Decimals.text(min);
        }
        return " from " + Decimals.text(min) + " to " + Decimals.text(max);
    }

    boolean flag(Node node, String name) {
        String text = text(node, name).toLowerCase(Locale.ROOT);
        if (!TRUE.contains(text) && !FALSE.contains(text)) {
            throw wrong(node, name, "true or false");
        }
        return TRUE.contains(text);
    }

    <E extends Enum<E>> E choice(Node node, String name, Class<E> type) {
        String text = text(node, name);
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> Wording.name(constant).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> error(node.line(), Wording.unknown(name, text, names(type))));
    }

    static List<String> names(Class<? extends Enum<?>> type) {
        return Arrays.stream(type.getEnumConstants()).map(Wording::name).toList();
    }

    LocalDate date(Node node, String name) {
        return SingleValues.date(text(node, name)).orElseThrow(() -> wrong(node, name, "a date such as 2020-03-31"));
    }

    Path path(Node node, String name) {
        String text = text(node, name);
        try {
            Path path = text.startsWith("~/")
                    ? Path.of(System.getProperty("user.home"), text.substring(2))
                    : file.resolveSibling(text);
            // A scenario written on Windows should open elsewhere.
            return Files.exists(path) || !text.contains("\\") ? path : file.resolveSibling(text.replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw wrong(node, name, "a path that this system can open");
        }
    }

    /** A single value stands for a list of one. */
    static List<Node> items(@Nullable Node node) {
        return node instanceof Node.Sequence sequence ? sequence.items() : node == null ? List.of() : List.of(node);
    }

    Node.Mapping mapping(Node node, String name) {
        if (node instanceof Node.Mapping mapping) {
            return mapping;
        }
        throw wrong(node, name, "a mapping of keys to values");
    }

    private BadInputException wrong(Node node, String name, String expected) {
        String found = node instanceof Node.Scalar scalar
                ? Wording.quote(scalar.text())
                : node instanceof Node.Sequence ? "a list" : "a mapping";
        return error(node.line(), name + " must be " + expected + ", not " + found);
    }

    BadInputException error(int line, String problem) {
        return line > 0 ? new BadInputException(file, line, problem) : new BadInputException(file, problem);
    }
}
