package dev.hindcast.hub.config;

import dev.hindcast.io.cell.SingleValues;
import dev.hindcast.numerics.Decimals;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;

/** Finds a target's categories by how a file writes them. */
public final class Categories {
    private final Map<String, Integer> indices = new HashMap<>();
    private final int count;

    public Categories(List<String> listed) {
        count = listed.size();
        for (int index = 0; index < count; index++) {
            indices.put(listed.get(index), index);
        }
        for (int index = 0; index < count; index++) {
            indices.putIfAbsent(plain(listed.get(index)), index);
        }
    }

    public int count() {
        return count;
    }

    /** Returns -1 for a category that is not listed. */
    public int indexOf(String written) {
        Integer index = indices.get(written);
        return index != null ? index : indices.getOrDefault(plain(written), -1);
    }

    /** Programs write 1 as 1.0, and true as TRUE. */
    private static String plain(String text) {
        OptionalDouble number = SingleValues.number(text);
        return number.isPresent() ? Decimals.text(number.getAsDouble()) : text.toLowerCase(Locale.ROOT);
    }
}
