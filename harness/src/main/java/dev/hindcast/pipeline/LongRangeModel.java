package dev.hindcast.pipeline;

import dev.hindcast.longrange.ShippedRecords;
import dev.hindcast.longrange.TrackRecord;
import dev.hindcast.model.FitException;
import dev.hindcast.model.Request;
import dev.hindcast.model.outlook.LongRange;
import dev.hindcast.model.outlook.WaveForecast;
import dev.hindcast.scenario.ConfiguredModel;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.series.History;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One of a scenario's models that gives long-range figures. */
record LongRangeModel(ConfiguredModel.Fitted configured, LongRange longRange) {
    static List<LongRangeModel> of(Scenario scenario) {
        List<LongRangeModel> models = new ArrayList<>();
        for (ConfiguredModel model : scenario.models()) {
            if (model.unconverted() instanceof ConfiguredModel.Fitted fitted
                    && fitted.model() instanceof LongRange longRange) {
                models.add(new LongRangeModel(fitted, longRange));
            }
        }
        return models;
    }

    String id() {
        return configured.id();
    }

    /** Empty where the model is ineligible or its fit fails, as skipped.csv then tells. */
    Optional<WaveForecast> forecastWave(History history, Request request) {
        try {
            return configured.model().whyIneligible(history, request).isPresent()
                    ? Optional.empty()
                    : Optional.of(longRange.forecastWave(history, request));
        } catch (FitException | ArithmeticException failed) {
            return Optional.empty();
        }
    }

    /** The record, as known on a day, of the model of the shipped study that is most like this one. */
    Optional<TrackRecord> shippedRecord(LocalDate day) {
        boolean extended = Boolean.TRUE.equals(configured.definition().get("extended"));
        return ShippedRecords.knownOn(configured.model().type() + (extended ? "-extended" : ""), day);
    }
}
