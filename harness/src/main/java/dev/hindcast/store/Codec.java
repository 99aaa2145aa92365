package dev.hindcast.store;

import dev.hindcast.result.Attempt;
import dev.hindcast.series.Outcomes;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Attempts and outcomes as the store's records. A byte says whether an attempt was skipped, or which kind of forecast it holds. */
public final class Codec {
    private static final byte QUANTILES = 0;
    private static final byte INELIGIBLE = 1;
    private static final byte FAILED = 2;
    private static final byte EXTENDED = 3;

    /** Stands where a series' first time would, if the outcomes of a hub's own target come before it. */
    private static final int SETTLED = Integer.MIN_VALUE;

    private static final int SETTLED_BYTES = 3 * Integer.BYTES + Double.BYTES;

    private Codec() {}

    public static byte[] encode(List<Attempt> attempts) {
        ByteBuffer out =
                Bytes.buffer(attempts.stream().mapToInt(Codec::mostBytes).sum());
        for (Attempt attempt : attempts) {
            out.putInt(attempt.origin());
            if (attempt instanceof Attempt.Issued issued) {
                ForecastCodec.put(issued, out.put(ForecastCodec.isExtended(issued) ? EXTENDED : QUANTILES));
            } else if (attempt instanceof Attempt.Skipped skipped) {
                Bytes.put(skipped.reason(), out.put(skipped.status() == Attempt.Status.FAILED ? FAILED : INELIGIBLE));
            }
        }
        return Bytes.written(out);
    }

    private static int mostBytes(Attempt attempt) {
        return Integer.BYTES
                + 1
                + (attempt instanceof Attempt.Issued issued
                        ? ForecastCodec.mostBytes(issued)
                        : Bytes.mostOf(((Attempt.Skipped) attempt).reason()));
    }

    public static void decode(ByteBuffer in, List<Attempt> into) {
        while (in.hasRemaining()) {
            int origin = in.getInt();
            byte kind = in.get();
            into.add(
                    kind == QUANTILES || kind == EXTENDED
                            ? ForecastCodec.get(origin, kind == EXTENDED, in)
                            : new Attempt.Skipped(
                                    origin,
                                    kind == FAILED ? Attempt.Status.FAILED : Attempt.Status.INELIGIBLE,
                                    Bytes.text(in)));
        }
    }

    public static byte[] encode(Outcomes outcomes) {
        double[] values = IntStream.rangeClosed(outcomes.first(), outcomes.last())
                .mapToDouble(outcomes::on)
                .toArray();
        ByteBuffer out = Bytes.buffer(Bytes.mostOf(outcomes.location())
                + Bytes.ofCounted(values.length)
                + outcomes.settled()
                        .map(own -> (own.size() + 1) * SETTLED_BYTES)
                        .orElse(0));
        Bytes.put(outcomes.location(), out);
        outcomes.settled().ifPresent(own -> {
            out.putInt(SETTLED).putInt(own.size());
            own.forEach((asked, outcome) -> out.putInt(asked.origin())
                    .putInt(asked.horizon())
                    .putInt(outcome.time())
                    .putDouble(outcome.value()));
        });
        Bytes.put(values, out.putInt(outcomes.first()));
        return Bytes.written(out);
    }

    static Outcomes decodeOutcomes(ByteBuffer in) {
        String location = Bytes.text(in);
        int first = in.getInt();
        if (first != SETTLED) {
            return series(location, first, in);
        }
        Map<Outcomes.Question, Outcomes.Outcome> settled = new LinkedHashMap<>();
        for (int left = in.getInt(); left > 0; left--) {
            settled.put(
                    new Outcomes.Question(in.getInt(), in.getInt()), new Outcomes.Outcome(in.getInt(), in.getDouble()));
        }
        return series(location, in.getInt(), in).with(settled);
    }

    private static Outcomes series(String location, int first, ByteBuffer in) {
        return new Outcomes(location, first, Bytes.fill(new double[in.remaining() / Double.BYTES], in));
    }
}
