package dev.hindcast.model.baseline;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.model.Model;
import dev.hindcast.model.Request;
import dev.hindcast.model.Settings;
import dev.hindcast.model.StudentQuantiles;
import dev.hindcast.numerics.Elementary;
import dev.hindcast.numerics.Quantiles;
import dev.hindcast.series.History;
import dev.hindcast.series.LeastDifference;
import dev.hindcast.series.NewCounts;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.TimeStep;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Each coming week or month is the median of the same time in earlier years, whatever this year has been like. The
 * spread is that of the rule's own past errors at that time of year, in logarithms. A running total is forecast by way
 * of its increases.
 */
public final class Seasonal implements Model {
    public static final String TYPE = "seasonal";

    private static final double WEEKS_IN_YEAR = 365.2425 / 7;
    private static final int MONTHS_IN_YEAR = 12;

    /** Errors within so many days of a time of year count toward its spread. */
    private static final int NEARBY_DAYS = 28;

    /** Counts as one more error, so that the first year has a spread too. */
    private static final double PRIOR_ERROR = 0.5;

    /** The mean size of Student's t with 4 degrees of freedom is 1, so the mean error is its scale. */
    private static final int TAIL_FREEDOM = 4;

    private final int years;

    public Seasonal() {
        this(10);
    }

    private Seasonal(int years) {
        this.years = years;
    }

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public String description() {
        return "Each coming week or month is the median of the same time in earlier years.";
    }

    @Override
    public Model configure(Settings settings) {
        return new Seasonal(settings.integer("years", years, 1, 100, "the most earlier years to look at"));
    }

    @Override
    public Optional<String> whyUnsupported(Quantity quantity) {
        return quantity.timeStep() == TimeStep.DAY
                ? Optional.of("it compares the weeks or months of earlier years; set period: week or period: month")
                : Optional.empty();
    }

    @Override
    public Optional<String> whyIneligible(History history, Request request) {
        Past past = new Past(history);
        return IntStream.range(history.periods(), history.periods() + request.horizons())
                        .anyMatch(period -> Double.isNaN(past.usual(period)))
                ? Optional.of("no report at this time of an earlier year")
                : Optional.empty();
    }

    @Override
    public Forecast forecast(History history, Request request) {
        Past past = new Past(history);
        Forecast.Builder forecast = Forecast.builder(request.horizons());
        StudentQuantiles student = StudentQuantiles.of(TAIL_FREEDOM);
        double[] quantiles = new double[Levels.COUNT];
        Arrays.fill(quantiles, history.last());
        for (int horizon = 1; horizon <= request.horizons(); horizon++) {
            double usual = past.usual(history.periods() - 1 + horizon);
            double spread = past.meanError(history.periods() - 1 + horizon);
            for (int level = 0; level < Levels.COUNT; level++) {
                double deviation = (usual + past.offset) * (Elementary.exp(spread * student.at(level)) - 1);
                quantiles[level] = (past.total ? quantiles[level] : 0) + Math.max(0, usual + deviation);
            }
            forecast.horizon(horizon, quantiles[Levels.MEDIAN], quantiles);
        }
        return forecast.build();
    }

    /** A history's amounts, looked up by their time of year. */
    private final class Past {
        private final History history;
        private final boolean total;
        private final double offset;
        private final double[] amounts;

        Past(History history) {
            this.history = history;
            total = history.quantity().kind() == Quantity.Kind.TOTAL;
            offset = LeastDifference.of(history);
            amounts = NewCounts.orValues(history, total, history::value);
        }

        /** The median of a period's amounts in earlier years; NaN if none was reported. */
        double usual(int period) {
            double[] earlier = yearsBefore(period)
                    .filter(this::isKnown)
                    .mapToDouble(at -> amounts[at])
                    .toArray();
            return earlier.length == 0 ? Double.NaN : Quantiles.median(earlier, earlier.length);
        }

        double meanError(int period) {
            int nearby = history.quantity().timeStep().spanning(NEARBY_DAYS);
            double[] errors = yearsBefore(period)
                    .flatMap(same -> IntStream.rangeClosed(same - nearby, same + nearby))
                    .filter(this::isKnown)
                    .mapToDouble(at -> (amounts[at] + offset) / (usual(at) + offset))
                    .filter(Double::isFinite)
                    .map(ratio -> Math.abs(Elementary.log(ratio)))
                    .toArray();
            return (PRIOR_ERROR + Arrays.stream(errors).sum()) / (1 + errors.length);
        }

        /** The same time in earlier years, from the latest that is not after the history. */
        private IntStream yearsBefore(int period) {
            double year = history.quantity().timeStep() == TimeStep.MONTH ? MONTHS_IN_YEAR : WEEKS_IN_YEAR;
            return IntStream.iterate(1, back -> back + 1)
                    .map(back -> period - (int) Math.round(back * year))
                    .filter(earlier -> earlier < amounts.length)
                    .limit(years);
        }

        /** A total's first increase is unknown. */
        private boolean isKnown(int period) {
            return period >= (total ? 1 : 0) && period < amounts.length && history.isReported(period);
        }
    }
}
