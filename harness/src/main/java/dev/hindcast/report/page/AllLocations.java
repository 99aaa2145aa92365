package dev.hindcast.report.page;

import dev.hindcast.model.outlook.Outlook.Figure;
import dev.hindcast.report.summary.DisplayTable;
import dev.hindcast.report.summary.ForecastTables;
import dev.hindcast.report.summary.LocationForecast;
import dev.hindcast.report.summary.OutlookTables;
import dev.hindcast.text.Json;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The part of forecast.html that sets the locations side by side.
 *
 * @param risk the JSON of the risk diagram; empty if no location has both A14 and rho7
 * @param finalIncidence the JSON of the highest final sizes per 100,000; empty if there are none
 */
public record AllLocations(
        Optional<DisplayTable> situation,
        Optional<String> risk,
        DisplayTable forecasts,
        Optional<DisplayTable> milestones,
        Optional<String> finalIncidence) {
    private static final int MOST_INCIDENCES = 30;

    static AllLocations of(List<LocationForecast> locations) {
        return new AllLocations(
                OutlookTables.situation(locations),
                json(risk(locations)),
                ForecastTables.overview(locations),
                OutlookTables.milestones(locations),
                json(finalIncidence(locations)));
    }

    private static List<Map<String, Object>> risk(List<LocationForecast> locations) {
        return locations.stream()
                .filter(location -> location.beside("EPG", "EPG").isPresent())
                .map(location -> named(
                        location,
                        location.beside("EPG", "A14").orElseThrow().value(),
                        location.beside("EPG", "rho7").orElseThrow().value()))
                .toList();
    }

    private static List<Map<String, Object>> finalIncidence(List<LocationForecast> locations) {
        return locations.stream()
                .filter(location -> incidence(location).isPresent())
                .sorted(Comparator.comparingDouble(
                        location -> -incidence(location).orElseThrow().value()))
                .limit(MOST_INCIDENCES)
                .map(location -> {
                    Figure figure = incidence(location).orElseThrow();
                    return named(location, figure.value(), figure.lower(), figure.upper());
                })
                .toList();
    }

    private static Optional<Figure> incidence(LocationForecast location) {
        return location.beside("K", "final_incidence");
    }

    private static Map<String, Object> named(LocationForecast location, double... values) {
        return Json.object("name", location.history().location(), "value", ChartJson.rounded(values));
    }

    private static Optional<String> json(List<Map<String, Object>> items) {
        return items.isEmpty() ? Optional.empty() : Optional.of(Html.json(items));
    }
}
