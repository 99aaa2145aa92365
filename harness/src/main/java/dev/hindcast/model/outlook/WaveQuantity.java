package dev.hindcast.model.outlook;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The long-range figures that are backtested. */
public enum WaveQuantity {
    PEAK_DATE(Outlook.Unit.DATE, Set.of("peak_date", "registered_peak_date")),
    FINAL_SIZE(Outlook.Unit.NUMBER, Set.of("K", "final_size", "final_incidence")),
    PEAK_PROBABILITY(Outlook.Unit.SHARE, Set.of("peak_probability"));

    private final Outlook.Unit unit;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable
    private final Set<String> figureKeys;

    WaveQuantity(Outlook.Unit unit, Set<String> figureKeys) {
        this.unit = unit;
        this.figureKeys = figureKeys;
    }

    /** The quantity that a figure is, or follows from by a fixed delay or factor. */
    public static Optional<WaveQuantity> behind(Outlook.Figure figure) {
        return Arrays.stream(values())
                .filter(quantity -> quantity.figureKeys.contains(figure.key()))
                .findFirst();
    }

    /** The quantity with this {@link #key}. */
    public static WaveQuantity of(String key) {
        return valueOf(key.toUpperCase(Locale.ROOT));
    }

    /** Its name in the tables. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Outlook.Unit unit() {
        return unit;
    }
}
