package dev.hindcast.hub.replay;

import dev.hindcast.hub.submission.Prediction;
import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.ForecastValidation;
import dev.hindcast.result.QuantileCurve;
import dev.hindcast.series.Quantity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;

/** Gathers a submission's predictions for one location into a forecast. */
final class PlacedForecast {
    private final int horizons;
    private final Placement.Repair repair;
    private final Forecast.Builder forecast;
    private final Map<Integer, double[]> probabilities = new HashMap<>();
    private final Map<Integer, SortedMap<Double, Double>> otherQuantiles = new HashMap<>();
    private final List<Integer> sampleIds = new ArrayList<>();
    private int sortedHorizons;

    PlacedForecast(int horizons, Placement.Repair repair) {
        this.horizons = horizons;
        this.repair = repair;
        forecast = Forecast.builder(horizons);
    }

    void add(Prediction prediction, int horizon) {
        Prediction.Extras extras = prediction.extras();
        if (extras.probabilities().length > 0) {
            probabilities.put(horizon, extras.probabilities());
            return;
        }
        double[] quantiles = prediction.quantiles();
        if (repair != Placement.Repair.NONE) {
            quantiles = interpolated(prediction);
            sortedHorizons += repair == Placement.Repair.SORT_AND_CLIP && Levels.sortGiven(quantiles) ? 1 : 0;
        }
        forecast.horizon(horizon, prediction.point(quantiles), quantiles);
        if (!extras.otherQuantiles().isEmpty()) {
            otherQuantiles.put(horizon, extras.otherQuantiles());
        }
        if (extras.samples().length > 0) {
            forecast.samples(horizon, extras.samples());
            sampleIds.add(extras.sampleIds());
        }
    }

    /** No hub names the levels of a folder of the user's, so other levels count through the usual ones between them. */
    private static double[] interpolated(Prediction prediction) {
        double[] quantiles = prediction.quantiles().clone();
        if (!prediction.extras().otherQuantiles().isEmpty()) {
            NavigableMap<Double, Double> given =
                    QuantileCurve.byLevel(quantiles, prediction.extras().otherQuantiles());
            for (int index = 0; index < Levels.COUNT; index++) {
                Map.Entry<Double, Double> below = given.lowerEntry(Levels.at(index));
                Map.Entry<Double, Double> above = given.higherEntry(Levels.at(index));
                if (Double.isNaN(quantiles[index]) && below != null && above != null) {
                    double share = (Levels.at(index) - below.getKey()) / (above.getKey() - below.getKey());
                    quantiles[index] = below.getValue() + share * (above.getValue() - below.getValue());
                }
            }
        }
        return quantiles;
    }

    /** Whether it has samples, but not the same ones at every horizon. */
    boolean hasBrokenTrajectories() {
        return !sampleIds.isEmpty()
                && (Collections.frequency(sampleIds, sampleIds.get(0)) < horizons
                        || sampleIds.get(0) == Prediction.Extras.UNMATCHED);
    }

    Attempt build(int origin, double last, Quantity.Kind kind, boolean hasTrajectories) {
        if (!probabilities.isEmpty()) {
            return Attempt.Issued.ofCategories(origin, horizons, probabilities);
        }
        if (sortedHorizons > 0) {
            forecast.parameter("sorted_horizons", sortedHorizons);
        }
        if (!hasTrajectories || hasBrokenTrajectories()) {
            forecast.withoutTrajectories();
        }
        Attempt.Issued issued = new Attempt.Issued(origin, last, forecast.build(), Map.of(), otherQuantiles);
        return repair == Placement.Repair.NONE
                ? issued
                : ForecastValidation.validate(issued, kind, Double.POSITIVE_INFINITY);
    }
}
