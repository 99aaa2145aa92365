package dev.hindcast.series;

/** What a scenario forecasts. */
public enum Target {
    CASES,
    DEATHS,
    /** Cases less deaths and recoveries; until recoveries are reported, the cases of the last 14 days. */
    ACTIVE;

    /** Whether the target is a running total, which a forecast may not take below its last value. */
    public boolean isCumulative() {
        return this != ACTIVE;
    }

    /** The measure that a file must hold for this target. */
    public Measure measure() {
        return this == DEATHS ? Measure.DEATHS : Measure.CASES;
    }
}
