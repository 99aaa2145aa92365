package dev.hindcast.longrange;

import dev.hindcast.model.outlook.Outlook.Figure;
import dev.hindcast.model.outlook.Outlook.Unit;
import java.util.Optional;

/**
 * What the backtest says of one figure of an outlook.
 *
 * @param note where the record was learnt, or why there is none
 */
public record FigureRecord(Optional<TrackRecord.Entry> entry, Optional<Bounds> widened, String note) {
    public static FigureRecord none(String why) {
        return new FigureRecord(Optional.empty(), Optional.empty(), why);
    }

    /** For {@code figure}, which is {@code estimate} or follows from it by a fixed delay or factor. */
    public static Optional<FigureRecord> of(Figure figure, Estimate estimate, TrackRecord record) {
        String note = record.source() + ", " + estimate.stage().description()
                + (record.wasKnownOn(estimate.origin()) ? "" : "; that is after this origin, so nothing is widened");
        Optional<Bounds> widened = record.widen(estimate)
                .filter(bounds -> figure.isGiven())
                .map(bounds -> moved(bounds, estimate, figure));
        return record.entry(estimate).map(entry -> new FigureRecord(Optional.of(entry), widened, note));
    }

    private static Bounds moved(Bounds bounds, Estimate from, Figure to) {
        if (to.unit() == Unit.DATE) {
            double delay = (double) Math.round(to.value()) - from.value();
            return new Bounds(
                    Math.min(to.lower(), bounds.lower() + delay), Math.max(to.upper(), bounds.upper() + delay));
        }
        double factor = to.value() / from.value();
        return new Bounds(bounds.lower() * factor, bounds.upper() * factor);
    }
}
