package dev.hindcast.model.rt;

import dev.hindcast.numerics.Elementary;
import java.util.List;

/** The infections behind a fit, in continuous model time: eq. 8, each segment holding until the next begins. */
record Epidemic(List<Segment> segments, double scale) {
    /** r(t). */
    double rateAt(double t) {
        for (int i = segments.size() - 1; i >= 0; i--) {
            if (t > segments.get(i).t0()) {
                return segments.get(i).rateAt(t);
            }
        }
        return t < 0 ? 0 : segments.get(0).a();
    }

    /** Those infected by time t who will be registered: C (y(t) - 1). */
    double infectedBy(double t) {
        Segment first = segments.get(0);
        double log = first.a() * Elementary.clamp(Math.min(t, end(0)), 0, first.t0());
        for (int i = 0; i < segments.size(); i++) {
            log += segments.get(i).growthUntil(Math.min(t, end(i)));
        }
        return scale * (Elementary.exp(log) - 1);
    }

    double finalSize() {
        return infectedBy(Double.POSITIVE_INFINITY);
    }

    /** The model time at which new infections are highest. */
    double peak() {
        // A rate may jump at either end of a segment, so each candidate is looked at from just inside.
        double inside = 1e-9;
        double best = Math.min(segments.get(0).t0(), end(0));
        double most = newInfections(best);
        for (int i = 0; i < segments.size(); i++) {
            Segment segment = segments.get(i);
            double candidate = Math.min(segment.peak(), end(i));
            double height = newInfections(Math.max(candidate - inside, segment.t0() + inside));
            if (candidate >= segment.t0() && height > most) {
                most = height;
                best = candidate;
            }
        }
        return best;
    }

    private double newInfections(double t) {
        return rateAt(t) * (infectedBy(t) + scale);
    }

    private double end(int segment) {
        return segment + 1 < segments.size() ? segments.get(segment + 1).t0() : Double.POSITIVE_INFINITY;
    }
}
