package dev.hindcast.longrange;

import java.util.Arrays;
import java.util.Locale;

/** Selects origins by how long before their wave's peak they lie. */
public sealed interface PeakLead {
    /** The text in the column {@code lead}. */
    String key();

    /** Whether an origin so many {@linkplain ScoredFigure#lead whole weeks} before the peak is selected. */
    boolean includes(int weeks);

    /** The lead with this {@link #key}. */
    static PeakLead of(String key) {
        return Arrays.<PeakLead>stream(Pooled.values())
                .filter(lead -> lead.key().equals(key))
                .findFirst()
                .orElseGet(() -> new Week(Integer.parseInt(key)));
    }

    /** The origins of many weeks. An origin on the peak's own date counts as before the peak. */
    enum Pooled implements PeakLead {
        ALL,
        BEFORE,
        AFTER;

        @Override
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        @Override
        public boolean includes(int weeks) {
            return switch (this) {
                case ALL -> true;
                case BEFORE -> weeks >= 0;
                case AFTER -> weeks < 0;
            };
        }
    }

    /** The origins of one week. */
    record Week(int weeksBefore) implements PeakLead {
        @Override
        public String key() {
            return Integer.toString(weeksBefore);
        }

        @Override
        public boolean includes(int weeks) {
            return weeks == weeksBefore;
        }
    }
}
