package dev.hindcast.simulate;

import dev.hindcast.input.BadInputException;
import dev.hindcast.numerics.Decimals;
import dev.hindcast.text.Wording;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A simulation's {@code NAME=VALUE} arguments. A family declares each parameter by reading it. */
final class Parameters {
    private final Map<String, String> given = new LinkedHashMap<>();
    private final Map<String, Double> used = new LinkedHashMap<>();

    Parameters(List<String> assignments) {
        for (String assignment : assignments) {
            String[] parts = assignment.split("=", 2);
            if (parts.length < 2) {
                throw new BadInputException(
                        Wording.quote(assignment) + " is no parameter; write NAME=VALUE, as in a=0.05");
            }
            if (given.put(parts[0], parts[1]) != null) {
                throw new BadInputException(Wording.quote(parts[0]) + " is given twice");
            }
        }
    }

    boolean has(String name) {
        return given.containsKey(name);
    }

    double number(String name, double fallback, double min, double max) {
        String text = given.get(name);
        double value = text == null ? fallback : parse(text);
        if (!(value >= min && value <= max)) {
            throw new BadInputException(name + " must be a number from " + Decimals.text(min) + " to "
                    + Decimals.text(max) + ", not " + Wording.quote(text == null ? Decimals.text(value) : text));
        }
        used.put(name, value);
        return value;
    }

    /** Lists a value that follows from the others. */
    void derive(String name, double value) {
        used.put(name, value);
    }

    /** NaN if it is no number. */
    static double parse(String text) {
        try {
            return new BigDecimal(text).doubleValue();
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    void refuseUnknown() {
        for (String name : given.keySet()) {
            if (!used.containsKey(name)) {
                throw new BadInputException(Wording.unknown("parameter", name, used.keySet()));
            }
        }
    }

    /** Every value, defaults included. */
    String describe() {
        return used.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + Decimals.text(entry.getValue()))
                .collect(Collectors.joining(" "));
    }
}
