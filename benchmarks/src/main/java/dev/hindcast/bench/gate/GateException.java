package dev.hindcast.bench.gate;

/** A reason why the gate cannot run, in words for its user. */
final class GateException extends RuntimeException {
    GateException(String message) {
        super(message);
    }
}
