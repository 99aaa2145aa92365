package dev.hindcast.scenario;

/** A location's name in a scenario, which can be checked only once the data has been read. */
public record LocationReference(String name, int line) {}
