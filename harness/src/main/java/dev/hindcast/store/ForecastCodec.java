package dev.hindcast.store;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.result.Attempt;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;

/**
 * A forecast as bytes: for each horizon its point and quantiles, and then its parameters. An <i>extended</i> forecast goes
 * on with each horizon's samples, probabilities and quantiles at other levels, so a plain one pays nothing for those.
 */
final class ForecastCodec {
    private static final int HORIZON_BYTES = (1 + Levels.COUNT) * Double.BYTES;
    private static final int PARAMETER_BYTES = 3 * Double.BYTES;
    private static final double[] NONE = {};

    private ForecastCodec() {}

    static boolean isExtended(Attempt.Issued issued) {
        boolean extended =
                !issued.probabilities().isEmpty() || !issued.otherQuantiles().isEmpty();
        for (int horizon = 1; horizon <= issued.forecast().horizons(); horizon++) {
            extended |= issued.forecast().hasSamples(horizon);
        }
        return extended;
    }

    static int mostBytes(Attempt.Issued issued) {
        Forecast forecast = issued.forecast();
        int bytes = Double.BYTES + 2 * Integer.BYTES + forecast.horizons() * HORIZON_BYTES;
        for (Forecast.Parameter parameter : forecast.parameters()) {
            bytes += PARAMETER_BYTES + Bytes.mostOf(parameter.name());
        }
        if (isExtended(issued)) {
            bytes++;
            for (int horizon = 1; horizon <= forecast.horizons(); horizon++) {
                bytes += Bytes.ofCounted(forecast.samples(horizon).length)
                        + Bytes.ofCounted(probabilities(issued, horizon).length)
                        + Bytes.of(otherQuantiles(issued, horizon));
            }
        }
        return bytes;
    }

    static void put(Attempt.Issued issued, ByteBuffer out) {
        Forecast forecast = issued.forecast();
        out.putDouble(issued.last()).putInt(forecast.horizons());
        for (int horizon = 1; horizon <= forecast.horizons(); horizon++) {
            Bytes.put(forecast.quantiles(horizon), out.putDouble(forecast.point(horizon)));
        }
        out.putInt(forecast.parameters().size());
        for (Forecast.Parameter parameter : forecast.parameters()) {
            Bytes.put(parameter.name(), out);
            out.putDouble(parameter.value()).putDouble(parameter.lower()).putDouble(parameter.upper());
        }
        if (isExtended(issued)) {
            out.put((byte) (forecast.hasTrajectories() ? 1 : 0));
            for (int horizon = 1; horizon <= forecast.horizons(); horizon++) {
                Bytes.putCounted(forecast.samples(horizon), out);
                Bytes.putCounted(probabilities(issued, horizon), out);
                Bytes.put(otherQuantiles(issued, horizon), out);
            }
        }
    }

    private static double[] probabilities(Attempt.Issued issued, int horizon) {
        return issued.probabilities().getOrDefault(horizon, NONE);
    }

    private static SortedMap<Double, Double> otherQuantiles(Attempt.Issued issued, int horizon) {
        return issued.otherQuantiles().getOrDefault(horizon, Collections.emptySortedMap());
    }

    static Attempt.Issued get(int origin, boolean extended, ByteBuffer in) {
        double last = in.getDouble();
        int horizons = in.getInt();
        Forecast.Builder forecast = Forecast.builder(horizons);
        double[] quantiles = new double[Levels.COUNT];
        for (int horizon = 1; horizon <= horizons; horizon++) {
            double point = in.getDouble();
            Bytes.fill(quantiles, in);
            if (!Double.isNaN(point)) {
                forecast.horizon(horizon, point, quantiles);
            }
        }
        for (int parameters = in.getInt(); parameters > 0; parameters--) {
            forecast.parameter(Bytes.text(in), in.getDouble(), in.getDouble(), in.getDouble());
        }
        if (!extended) {
            return new Attempt.Issued(origin, last, forecast.build());
        }
        if (in.get() == 0) {
            forecast.withoutTrajectories();
        }
        Map<Integer, double[]> probabilities = new HashMap<>();
        Map<Integer, SortedMap<Double, Double>> otherQuantiles = new HashMap<>();
        for (int horizon = 1; horizon <= horizons; horizon++) {
            double[] samples = Bytes.counted(in);
            if (samples.length > 0) {
                forecast.samples(horizon, samples);
            }
            probabilities.put(horizon, Bytes.counted(in));
            otherQuantiles.put(horizon, Bytes.pairs(in));
        }
        probabilities.values().removeIf(own -> own.length == 0);
        otherQuantiles.values().removeIf(Map::isEmpty);
        return new Attempt.Issued(origin, last, forecast.build(), probabilities, otherQuantiles);
    }
}
