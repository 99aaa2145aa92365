package dev.hindcast.series;

/** A running total that a data file can hold. */
public enum Measure {
    CASES,
    DEATHS,
    RECOVERED
}
