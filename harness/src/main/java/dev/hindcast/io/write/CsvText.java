package dev.hindcast.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hindcast.numerics.Decimals;
import dev.hindcast.text.Formulas;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.Arrays;

/** Rows of CSV in a buffer. The per-forecast files hold millions of numbers, which this writes without making strings. */
public final class CsvText {
    private byte[] bytes = new byte[1 << 12];
    private int length;

    /** A user's text as one cell. */
    public static byte[] cell(String text) {
        String safe = Formulas.defuse(text);
        for (int i = 0; i < safe.length(); i++) {
            if ("\",\n\r".indexOf(safe.charAt(i)) >= 0) {
                return ('"' + safe.replace("\"", "\"\"") + '"').getBytes(UTF_8);
            }
        }
        return safe.getBytes(UTF_8);
    }

    public static byte[] date(LocalDate date) {
        return date.toString().getBytes(UTF_8);
    }

    /** Adds a cell made by {@link #cell} or {@link #date}. */
    public CsvText add(byte[] cell) {
        reserve(cell.length);
        System.arraycopy(cell, 0, bytes, length, cell.length);
        length += cell.length;
        bytes[length++] = ',';
        return this;
    }

    public CsvText add(String text) {
        return add(cell(text));
    }

    public CsvText add(double number) {
        reserve(Decimals.MAX_LENGTH);
        length = Decimals.write(number, bytes, length);
        bytes[length++] = ',';
        return this;
    }

    public void endRow() {
        bytes[length - 1] = '\n';
    }

    private void reserve(int more) {
        if (length + more >= bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (length + more));
        }
    }

    @Override
    public String toString() {
        return new String(bytes, 0, length, UTF_8);
    }

    public void writeTo(OutputStream out) {
        try {
            out.write(bytes, 0, length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
