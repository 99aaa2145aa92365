package dev.hindcast.model.external;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.JointModel;
import dev.hindcast.model.Request;
import dev.hindcast.series.History;
import dev.hindcast.series.Quantity;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A user's program that is asked about all locations at once. */
record JointCommandModel(CommandModel program) implements JointModel, External {
    @Override
    public String type() {
        return program.type();
    }

    @Override
    public Optional<String> whyUnsupported(Quantity quantity) {
        return program.whyUnsupported(quantity);
    }

    @Override
    public Inspection inspect(Quantity quantity) {
        return program.inspect(quantity);
    }

    @Override
    public Map<String, Forecast> forecast(List<History> histories, List<History> training, Request request) {
        Set<String> locations = histories.stream().map(History::location).collect(Collectors.toSet());
        return program.ask(
                        Protocol.question(histories, training, request),
                        line -> Protocol.jointAnswer(line, locations, request.horizons()))
                .forecastOrThrow();
    }

    @Override
    public void close() {
        program.close();
    }
}
