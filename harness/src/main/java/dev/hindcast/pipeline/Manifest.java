package dev.hindcast.pipeline;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.hindcast.input.BadInputException;
import dev.hindcast.report.folder.OutputFile;
import dev.hindcast.report.summary.RunInfo;
import dev.hindcast.result.Loss;
import dev.hindcast.result.TargetForm;
import dev.hindcast.score.CovariateWorth;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Target;
import dev.hindcast.series.TimeStep;
import dev.hindcast.series.Timeline;
import dev.hindcast.store.StoredResults;
import dev.hindcast.text.Json;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** run.json: how a run was made, and all that is needed to read it again from its store. */
record Manifest(RunInfo info, Timeline timeline, StoredResults.Contents contents) {
    /**
     * Format 1 has no quantity and no timeline: it holds daily totals or active cases. Formats 1 and 2 have no log offset,
     * which was 1, no sweeps and no list of the models with hindsight.
     */
    private static final int FORMAT_VERSION = 3;

    /** {@code provenance} is for people; only the rest is read back. */
    void write(Map<String, Object> provenance, Path folder) throws IOException {
        Map<String, Object> json = Json.object("format_version", FORMAT_VERSION);
        json.putAll(provenance);
        Quantity quantity = info.quantity();
        json.put(
                "quantity",
                Json.object(
                        "name",
                        quantity.name(),
                        "kind",
                        Wording.name(quantity.kind()),
                        "period",
                        Wording.name(quantity.timeStep()),
                        "target",
                        Wording.name(quantity.target())));
        json.put(
                "timeline",
                Json.object(
                        "anchors",
                        timeline.anchors().stream()
                                .map(anchor -> Json.object(
                                        "time",
                                        anchor.time(),
                                        "date",
                                        timeline.date(anchor.time()).toString()))
                                .toList(),
                        "origin_shift",
                        timeline.rounds().shift(),
                        "other_origin_shifts",
                        new TreeMap<>(timeline.rounds().otherShifts()),
                        "first_horizon",
                        timeline.rounds().firstHorizon()));
        json.put("notes", info.notes());
        json.put("warnings", info.warnings());
        json.put("log_offset", info.logOffset());
        json.put("sweeps", info.sweeps());
        json.put("hindsight", info.hindsight());
        if (!info.covariates().equals(RunInfo.Covariates.NONE)) {
            json.put("covariates", json(info.covariates()));
        }
        info.form()
                .name()
                .ifPresent(name -> json.put(
                        "scored_target",
                        Json.object(
                                "name",
                                name,
                                "categories",
                                info.form().categories(),
                                "ordered",
                                info.form().isOrdered(),
                                "has_horizons",
                                info.form().hasHorizons(),
                                "has_series",
                                info.form().hasSeries())));
        if (info.leastShare() > 0) {
            json.put("least_share", info.leastShare());
        }
        if (!info.levels().isEmpty()) {
            json.put("levels", info.levels());
        }
        if (!info.teams().isEmpty()) {
            json.put("teams", info.teams());
        }
        if (!info.locationNames().isEmpty()) {
            json.put("location_names", new TreeMap<>(info.locationNames()));
        }
        json.put(
                "store",
                Json.object(
                        "models", contents.models(),
                        "baseline", contents.baseline(),
                        "horizons", contents.horizons(),
                        "keys", contents.keys(),
                        "outcomes", contents.outcomes(),
                        "locations", contents.locations(),
                        "chunks", contents.chunks()));
        Files.writeString(OutputFile.MANIFEST.in(folder), Json.pretty(json));
    }

    static Manifest read(Path folder) {
        Path file = OutputFile.MANIFEST.in(folder);
        ObjectMapper mapper = new ObjectMapper()
                .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
        try {
            JsonNode json = mapper.readTree(file.toFile());
            int version = json.required("format_version").asInt();
            if (version < 1 || version > FORMAT_VERSION) {
                throw new BadInputException(
                        file,
                        "has format_version " + version + ", but this Hindcast reads 1 to " + FORMAT_VERSION
                                + "; use a newer one");
            }
            JsonNode scenario = json.required("scenario");
            Quantity quantity = version == 1
                    ? Quantity.of(constant(Target.class, scenario.required("target")))
                    : quantity(json.required("quantity"));
            Timeline timeline = version == 1 ? Timeline.DAILY : timeline(quantity, json.required("timeline"));
            RunInfo info = new RunInfo(
                    scenario.required("name").asText(),
                    quantity,
                    json.has("scored_target") ? form(json.get("scored_target")) : TargetForm.SERIES,
                    constant(Loss.class, scenario.required("score")),
                    scenario.required("seed").asLong(),
                    json.required("data").findValuesAsText("file"),
                    texts(json.required("notes")),
                    texts(json.required("warnings")),
                    json.path("least_share").asDouble(0),
                    texts(json.path("teams")),
                    json.path("location_names")
                            .propertyStream()
                            .collect(Collectors.toMap(
                                    Map.Entry::getKey, name -> name.getValue().asText())),
                    json.path("levels").valueStream().map(JsonNode::asDouble).toList(),
                    json.path("log_offset").asDouble(1),
                    json.path("sweeps").valueStream().map(Manifest::texts).toList(),
                    json.has("hindsight") ? texts(json.get("hindsight")) : hindsightByNotes(json),
                    covariates(json.path("covariates")));
            return new Manifest(
                    info, timeline, mapper.treeToValue(json.required("store"), StoredResults.Contents.class));
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr());
            throw new BadInputException(file, line, "is damaged: " + e.getOriginalMessage());
        } catch (IOException | IllegalArgumentException | DateTimeException e) {
            throw new BadInputException(file, "is damaged or unreadable: " + e.getMessage());
        }
    }

    private static Map<String, Object> json(RunInfo.Covariates covariates) {
        return Json.object(
                "pairs",
                covariates.pairs().stream()
                        .map(pair -> Json.object(
                                "model", pair.model(), "without", pair.without(), "covariates", pair.covariates()))
                        .toList(),
                "alone_gave_hindsight",
                covariates.aloneGaveHindsight());
    }

    private static TargetForm form(JsonNode json) {
        return new TargetForm(
                Optional.of(json.required("name").asText()),
                texts(json.required("categories")),
                json.required("ordered").asBoolean(),
                json.required("has_horizons").asBoolean(),
                json.required("has_series").asBoolean());
    }

    private static RunInfo.Covariates covariates(JsonNode json) {
        return new RunInfo.Covariates(
                json.path("pairs")
                        .valueStream()
                        .map(pair -> new CovariateWorth.Pair(
                                pair.required("model").asText(),
                                pair.required("without").asText(),
                                texts(pair.required("covariates"))))
                        .toList(),
                json.path("alone_gave_hindsight").asBoolean(false));
    }

    /** Format 2 said only in a note that the models beside a hub's teams had hindsight. */
    private static List<String> hindsightByNotes(JsonNode json) {
        List<String> teams = texts(json.path("teams"));
        boolean noted =
                texts(json.required("notes")).stream().anyMatch(note -> note.contains("our models had hindsight"));
        return json.required("store")
                .path("keys")
                .propertyStream()
                .map(Map.Entry::getKey)
                .filter(model -> noted && !teams.isEmpty() && !teams.contains(model))
                .toList();
    }

    private static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }

    private static Quantity quantity(JsonNode json) {
        return Quantity.of(
                json.required("name").asText(),
                constant(Quantity.Kind.class, json.required("kind")),
                constant(TimeStep.class, json.required("period")),
                constant(Target.class, json.required("target")));
    }

    private static Timeline timeline(Quantity quantity, JsonNode json) {
        json.required("anchors").required(0);
        List<Timeline.Anchor> anchors = json.required("anchors")
                .valueStream()
                .map(anchor -> new Timeline.Anchor(anchor.required("time").asInt(), (int)
                        LocalDate.parse(anchor.required("date").asText()).toEpochDay()))
                .toList();
        return new Timeline(
                quantity.timeStep(),
                anchors,
                new Timeline.Rounds(
                        json.required("origin_shift").asInt(),
                        json.required("first_horizon").asInt(),
                        Map.of(),
                        json.required("other_origin_shifts")
                                .propertyStream()
                                .collect(Collectors.toMap(
                                        shift -> Integer.valueOf(shift.getKey()),
                                        shift -> shift.getValue().asInt()))));
    }

    private static <E extends Enum<E>> E constant(Class<E> type, JsonNode name) {
        return Enum.valueOf(type, name.asText().toUpperCase(Locale.ROOT).replace('-', '_'));
    }
}
