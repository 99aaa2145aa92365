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

    /** For {@code figure}, which is {@code issued} or follows from it by a fixed delay or factor. */
    public static Optional<FigureRecord> of(Figure figure, IssuedFigure issued, TrackRecord record) {
        String note = record.source() + ", " + issued.stage().description()
                + (record.wasKnownOn(issued.origin())
                        ? ""
                        : "; that study ends after this origin, so no interval is widened");
        Optional<Bounds> widened =
                record.widen(issued).filter(bounds -> figure.isGiven()).map(bounds -> moved(bounds, issued, figure));
        return record.entry(issued).map(entry -> new FigureRecord(Optional.of(entry), widened, note));
    }

    private static Bounds moved(Bounds bounds, IssuedFigure from, Figure to) {
        if (to.unit() == Unit.DATE) {
            double delay = (double) Math.round(to.value()) - from.value();
            return new Bounds(
                    Math.min(to.lower(), bounds.lower() + delay), Math.max(to.upper(), bounds.upper() + delay));
        }
        double factor = to.value() / from.value();
        return new Bounds(bounds.lower() * factor, bounds.upper() * factor);
    }
}
