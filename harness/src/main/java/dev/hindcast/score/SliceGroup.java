package dev.hindcast.score;

import java.util.Comparator;
import java.util.List;

/**
 * The targets of one row of a slice. A key that the slice is not grouped by is empty here, or 0.
 *
 * @param horizon as the tables number it
 * @param origin such as 2024-12-07; likewise {@code month} is 2024-12, and {@code season} 2024/2025
 */
public record SliceGroup(String model, String location, int horizon, String origin, String month, String season) {
    SliceGroup withModel(String id) {
        return new SliceGroup(id, location, horizon, origin, month, season);
    }

    public String label(SliceKey key) {
        return switch (key) {
            case MODEL -> model;
            case LOCATION -> location;
            case HORIZON -> Integer.toString(horizon);
            case ORIGIN -> origin;
            case MONTH -> month;
            case SEASON -> season;
        };
    }

    /** Orders groups by location and then by each key in turn, with the models in the order of the list. */
    public static Comparator<SliceGroup> order(List<SliceKey> keys, List<String> models) {
        Comparator<SliceGroup> order = Comparator.comparing(SliceGroup::location);
        for (SliceKey key : keys) {
            order = switch (key) {
                case MODEL -> order.thenComparingInt(group -> models.indexOf(group.model));
                case HORIZON -> order.thenComparingInt(SliceGroup::horizon);
                default -> order.thenComparing(group -> group.label(key));
            };
        }
        return order;
    }
}
