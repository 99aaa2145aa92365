package dev.hindcast.model;

/** The central intervals that the tables report. */
public enum Interval {
    FIFTY(50),
    NINETY_FIVE(95),
    NINETY_NINE(99);

    private final int percent;
    private final int lower;

    Interval(int percent) {
        this.percent = percent;
        this.lower = Levels.indexOf((100 - percent) / 200.0);
    }

    public int percent() {
        return percent;
    }

    /** The index in {@link Levels} of the lower bound. */
    public int lower() {
        return lower;
    }

    /** The index in {@link Levels} of the upper bound. */
    public int upper() {
        return Levels.opposite(lower);
    }
}
