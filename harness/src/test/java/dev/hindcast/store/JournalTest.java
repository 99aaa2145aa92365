package dev.hindcast.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.result.Attempt;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class JournalTest {
    /** A kill can cut the file at any byte, and a failing disk can change any. */
    @Property(seed = "4", tries = 150)
    void everyRecordBeforeTheDamageSurvivesAndTheRestCanBeAddedAgain(
            @ForAll @Size(min = 1, max = 6) List<byte @Size(max = 40) []> payloads,
            @ForAll @IntRange(max = 1000) int where,
            @ForAll boolean cut)
            throws IOException {
        Path file = Files.createTempFile("journal", ".partial");
        List<Long> ends = new ArrayList<>();
        try (Journal journal = Journal.append(file)) {
            for (int i = 0; i < payloads.size(); i++) {
                journal.add(i, 7, 0, payloads.get(i));
                ends.add(Files.size(file));
            }
        }
        byte[] whole = Files.readAllBytes(file);
        int at = where % whole.length;
        byte[] damaged = cut ? Arrays.copyOf(whole, at) : whole.clone();
        if (!cut) {
            damaged[at] ^= 0x10;
        }
        Files.write(file, damaged);

        try (Journal journal = Journal.append(file)) {
            for (int i = 0; i < payloads.size(); i++) {
                assertThat(journal.has(i, 7)).isEqualTo(ends.get(i) <= at);
                if (!journal.has(i, 7)) {
                    journal.add(i, 7, 0, payloads.get(i));
                }
                assertThat(journal.get(i, 7)).isEqualTo(ByteBuffer.wrap(payloads.get(i)));
            }
        }
        assertThat(Files.readAllBytes(file)).isEqualTo(whole);
        Files.delete(file);
    }

    @Property(seed = "5")
    void attemptsComeBackAsTheyWent(
            @ForAll int origin,
            @ForAll long seed,
            @ForAll @net.jqwik.api.constraints.CharRange(from = ' ', to = '\ud7ff') String text) {
        double[] quantiles = new Random(seed)
                .doubles(Levels.COUNT)
                .map(value -> value < 0.2 ? Double.NaN : value)
                .toArray();
        Forecast forecast = Forecast.builder(3)
                .day(2, 0.5, quantiles)
                .parameter(text, Double.POSITIVE_INFINITY, -1, Double.NaN)
                .build();
        Attempt skipped = new Attempt.Skipped(origin, Attempt.Status.INELIGIBLE, text);
        List<Attempt> back = new ArrayList<>();
        Codec.decode(
                ByteBuffer.wrap(Codec.encode(List.of(skipped, new Attempt.Issued(origin, 9, forecast))))
                        .order(ByteOrder.LITTLE_ENDIAN),
                back);

        assertThat(back.get(0)).isEqualTo(skipped);
        Attempt.Issued issued = (Attempt.Issued) back.get(1);
        assertThat(List.of(
                        issued.origin(),
                        issued.last(),
                        issued.forecast().has(1),
                        issued.forecast().point(2)))
                .isEqualTo(List.of(origin, 9.0, false, 0.5));
        assertThat(Arrays.equals(issued.forecast().quantiles(2), quantiles)).isTrue();
        assertThat(issued.forecast().parameters()).isEqualTo(forecast.parameters());
    }
}
