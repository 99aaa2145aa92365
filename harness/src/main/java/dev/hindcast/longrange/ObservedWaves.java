package dev.hindcast.longrange;

import dev.hindcast.model.outlook.WaveForecast.PeakOf;
import dev.hindcast.series.History;
import dev.hindcast.series.LeastDifference;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The one definition of a wave's peak and end, by which long-range figures are scored. It reads the whole of the history
 * that it is given, so a forecast may use it only on the history of its own origin.
 *
 * <p>On the centred weekly count, a wave peaks at its highest value, and is over once that count has stayed below a fifth
 * of the peak for two weeks. It ends at the lowest count before the next wave, which sets in when the count has doubled
 * from that low and risen by a tenth of the peak.
 */
public final class ObservedWaves {
    private static final double OVER_BELOW = 0.2;
    private static final int OVER_AFTER_WEEKS = 2;
    private static final double NEXT_OVER_LOW = 2;
    private static final double NEXT_SHARE_OF_PEAK = 0.1;
    /** In a week with fewer cases, chance alone makes peaks and troughs. */
    private static final double SMALLEST_PEAK = 30;
    /** A series that starts above this share of its first peak may have missed a higher one. */
    private static final double HIGHEST_START = 0.5;
    /** Active cases have turned down once they are below this share of their highest. */
    private static final double ACTIVE_FALL = 0.8;

    /** A wave's age counts from when it first reached this share of its highest count. */
    private static final double AGE_FROM = 0.1;

    private static final int NOT_OVER = -1;

    /** A wave's periods; {@code low} is {@link #NOT_OVER} until it is over. */
    private record Span(int onset, int peak, int low) {}

    /** The period in which a wave's active cases were highest, and whether they have turned down since. */
    private record ActiveHigh(int at, boolean turnedDown) {}

    private final History history;
    private final int week;
    private final int firstCentred;
    private final int lastCentred;
    private final double[] weekly;
    private final List<Span> spans;

    public ObservedWaves(History history) {
        this.history = history;
        week = SmoothedCounts.periodsPerWeek(history);
        firstCentred = week / 2;
        lastCentred = history.periods() - 1 - week / 2;
        weekly = SmoothedCounts.weekly(history);
        spans = lastCentred < firstCentred ? List.of() : split();
    }

    private List<Span> split() {
        double smallestPeak = SMALLEST_PEAK * LeastDifference.of(history);
        List<Span> found = new ArrayList<>();
        int onset = 0;
        int peak = firstCentred;
        int low = peak;
        int periodsBelow = 0;
        boolean over = false;
        for (int at = firstCentred; at <= lastCentred; at++) {
            double next = Math.max(NEXT_OVER_LOW * weekly[low], weekly[low] + NEXT_SHARE_OF_PEAK * weekly[peak]);
            if (over && weekly[at] > Math.max(next, smallestPeak)) {
                found.add(new Span(onset, peak, low));
                onset = at;
                peak = at;
                low = at;
                over = false;
            } else if (!over && weekly[at] > weekly[peak]) {
                peak = at;
                low = at;
            } else if (weekly[at] < weekly[low] || (!over && periodsBelow == 0)) {
                // A lull that the wave came back from is not its end.
                low = at;
            }
            periodsBelow = weekly[at] < OVER_BELOW * weekly[peak] ? periodsBelow + 1 : 0;
            over |= periodsBelow >= OVER_AFTER_WEEKS * week && weekly[peak] >= smallestPeak;
        }
        found.add(new Span(onset, peak, over ? low : NOT_OVER));
        return found;
    }

    /** Earliest first. */
    public List<ObservedWave> all() {
        return IntStream.range(0, spans.size()).mapToObj(this::wave).toList();
    }

    private ObservedWave wave(int index) {
        Span span = spans.get(index);
        boolean followed = index + 1 < spans.size();
        boolean roseInView = index > 0 || weekly[firstCentred] <= HIGHEST_START * weekly[span.peak()];
        double earlier = index == 0 ? 0 : SmoothedCounts.total(history, end(spans.get(index - 1)));
        double finalTotal = SmoothedCounts.total(history, end(span));
        ActiveHigh active = activeHigh(span, followed ? spans.get(index + 1).onset() : lastCentred);
        return new ObservedWave(
                history.location(),
                index + 1,
                history.date(span.onset()),
                history.date(span.peak()),
                history.date(end(span)),
                span.low() != NOT_OVER && roseInView && finalTotal > earlier,
                roseInView,
                finalTotal - earlier,
                finalTotal,
                active.turnedDown() ? Optional.of(history.date(active.at())) : Optional.empty(),
                history.date(active.at()),
                followed);
    }

    private int end(Span span) {
        return span.low() == NOT_OVER || span.low() == lastCentred ? history.periods() - 1 : span.low();
    }

    private ActiveHigh activeHigh(Span span, int until) {
        if (!history.quantity().isDailyTarget()) {
            return new ActiveHigh(span.peak(), false);
        }
        double[] active = SmoothedCounts.centredMean(
                IntStream.range(0, history.periods())
                        .mapToDouble(history::active)
                        .toArray(),
                week);
        // Active cases peak after new ones, and those of the wave before may still have been higher at this one's
        // onset.
        int highest = Math.max(Math.max(firstCentred, span.onset()), span.peak() - week);
        for (int at = highest; at <= until; at++) {
            if (active[at] > active[highest]) {
                highest = at;
            } else if (at > span.peak() && active[at] < ACTIVE_FALL * active[highest]) {
                return new ActiveHigh(highest, true);
            }
        }
        return new ActiveHigh(highest, false);
    }

    /** The period in which a curve was highest in the last wave. */
    LocalDate highestSoFar(PeakOf curve) {
        if (spans.isEmpty()) {
            return history.date(history.periods() - 1);
        }
        Span span = spans.get(spans.size() - 1);
        return history.date(
                curve == PeakOf.NEW_COUNTS
                        ? span.peak()
                        : activeHigh(span, lastCentred).at());
    }

    /** The days from the middle of a period to its date, which is its last day. */
    static double halfPeriodDays(History history) {
        return (history.quantity().timeStep().days() - 1) / 2.0;
    }

    /** The running total before a date. */
    double totalBefore(LocalDate date) {
        int at = history.periods() - 1;
        while (at >= 0 && !history.date(at).isBefore(date)) {
            at--;
        }
        return at < 0 ? 0 : SmoothedCounts.total(history, at);
    }

    /** How far the last wave has come by the history's end. */
    public WaveSoFar soFar() {
        int last = history.periods() - 1;
        if (spans.isEmpty()) {
            return new WaveSoFar(WaveStage.RISING, history.date(last), 0, LeastDifference.of(history));
        }
        Span span = spans.get(spans.size() - 1);
        int rise = Math.max(firstCentred, span.onset());
        while (weekly[rise] < AGE_FROM * weekly[span.peak()]) {
            rise++;
        }
        return new WaveSoFar(
                WaveStage.of(weekly[lastCentred], weekly[span.peak()]),
                history.date(span.peak()),
                (last - rise) * history.quantity().timeStep().days(),
                weekly[lastCentred] + LeastDifference.of(history));
    }
}
