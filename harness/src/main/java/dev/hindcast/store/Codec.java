package dev.hindcast.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.result.Attempt;
import dev.hindcast.series.Outcomes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.IntStream;

/** Attempts and outcomes as the bytes of the store: little-endian, with strings as a length and UTF-8. */
public final class Codec {
    private static final byte ISSUED = 0;
    private static final byte INELIGIBLE = 1;
    private static final byte FAILED = 2;
    private static final int DAY_BYTES = (1 + Levels.COUNT) * Double.BYTES;

    private Codec() {}

    public static byte[] encode(List<Attempt> attempts) {
        ByteBuffer out = buffer(attempts.stream().mapToInt(Codec::mostBytes).sum());
        for (Attempt attempt : attempts) {
            out.putInt(attempt.origin());
            if (attempt instanceof Attempt.Issued issued) {
                put(issued.forecast(), out.put(ISSUED).putDouble(issued.last()));
            } else if (attempt instanceof Attempt.Skipped skipped) {
                put(skipped.reason(), out.put(skipped.status() == Attempt.Status.FAILED ? FAILED : INELIGIBLE));
            }
        }
        return written(out);
    }

    private static byte[] written(ByteBuffer out) {
        byte[] bytes = new byte[out.position()];
        out.get(0, bytes);
        return bytes;
    }

    private static int mostBytes(Attempt attempt) {
        if (attempt instanceof Attempt.Issued issued) {
            int bytes = 32 + issued.forecast().horizons() * DAY_BYTES;
            for (Forecast.Parameter parameter : issued.forecast().parameters()) {
                bytes += 32 + 3 * parameter.name().length();
            }
            return bytes;
        }
        return 32 + 3 * ((Attempt.Skipped) attempt).reason().length();
    }

    private static void put(Forecast forecast, ByteBuffer out) {
        out.putInt(forecast.horizons());
        for (int horizon = 1; horizon <= forecast.horizons(); horizon++) {
            put(forecast.quantiles(horizon), out.putDouble(forecast.point(horizon)));
        }
        out.putInt(forecast.parameters().size());
        for (Forecast.Parameter parameter : forecast.parameters()) {
            put(parameter.name(), out);
            out.putDouble(parameter.value()).putDouble(parameter.lower()).putDouble(parameter.upper());
        }
    }

    public static void decode(ByteBuffer in, List<Attempt> into) {
        while (in.hasRemaining()) {
            int origin = in.getInt();
            byte kind = in.get();
            into.add(
                    kind == ISSUED
                            ? new Attempt.Issued(origin, in.getDouble(), forecast(in))
                            : new Attempt.Skipped(
                                    origin,
                                    kind == FAILED ? Attempt.Status.FAILED : Attempt.Status.INELIGIBLE,
                                    text(in)));
        }
    }

    private static Forecast forecast(ByteBuffer in) {
        int horizons = in.getInt();
        Forecast.Builder forecast = Forecast.builder(horizons);
        double[] quantiles = new double[Levels.COUNT];
        for (int horizon = 1; horizon <= horizons; horizon++) {
            double point = in.getDouble();
            get(in, quantiles);
            if (!Double.isNaN(point)) {
                forecast.day(horizon, point, quantiles);
            }
        }
        for (int parameters = in.getInt(); parameters > 0; parameters--) {
            forecast.parameter(text(in), in.getDouble(), in.getDouble(), in.getDouble());
        }
        return forecast.build();
    }

    public static byte[] encode(Outcomes outcomes) {
        double[] values = IntStream.rangeClosed(outcomes.first(), outcomes.last())
                .mapToDouble(outcomes::on)
                .toArray();
        ByteBuffer out = buffer(16 + 3 * outcomes.location().length() + values.length * Double.BYTES);
        put(outcomes.location(), out);
        put(values, out.putInt(outcomes.first()));
        return written(out);
    }

    static Outcomes decodeOutcomes(ByteBuffer in) {
        String location = text(in);
        int firstDay = in.getInt();
        double[] values = new double[in.remaining() / Double.BYTES];
        get(in, values);
        return new Outcomes(location, firstDay, values);
    }

    public static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static void put(double[] values, ByteBuffer out) {
        out.asDoubleBuffer().put(values);
        out.position(out.position() + values.length * Double.BYTES);
    }

    private static void get(ByteBuffer in, double[] values) {
        in.asDoubleBuffer().get(values);
        in.position(in.position() + values.length * Double.BYTES);
    }

    private static void put(String text, ByteBuffer out) {
        byte[] bytes = text.getBytes(UTF_8);
        out.putInt(bytes.length).put(bytes);
    }

    private static String text(ByteBuffer in) {
        byte[] bytes = new byte[in.getInt()];
        in.get(bytes);
        return new String(bytes, UTF_8);
    }
}
