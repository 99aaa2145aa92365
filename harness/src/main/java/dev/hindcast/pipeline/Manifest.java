package dev.hindcast.pipeline;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.hindcast.input.BadInputException;
import dev.hindcast.report.folder.OutputFile;
import dev.hindcast.report.summary.RunInfo;
import dev.hindcast.result.Loss;
import dev.hindcast.series.Target;
import dev.hindcast.store.StoredResults;
import dev.hindcast.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/** run.json: how a run was made, and all that is needed to read it again from its store. */
record Manifest(RunInfo info, StoredResults.Contents contents) {
    private static final int FORMAT_VERSION = 1;

    /** {@code provenance} is for people; only the rest is read back. */
    void write(Map<String, Object> provenance, Path folder) throws IOException {
        Map<String, Object> json = Json.object("format_version", FORMAT_VERSION);
        json.putAll(provenance);
        json.put("notes", info.notes());
        json.put("warnings", info.warnings());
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
            if (version != FORMAT_VERSION) {
                throw new BadInputException(
                        file,
                        "has format_version " + version + ", but this Hindcast reads " + FORMAT_VERSION
                                + "; use a newer one");
            }
            JsonNode scenario = json.required("scenario");
            RunInfo info = new RunInfo(
                    scenario.required("name").asText(),
                    constant(Target.class, scenario.required("target")),
                    constant(Loss.class, scenario.required("score")),
                    scenario.required("seed").asLong(),
                    json.required("data").findValuesAsText("file"),
                    json.required("notes").valueStream().map(JsonNode::asText).toList(),
                    json.required("warnings")
                            .valueStream()
                            .map(JsonNode::asText)
                            .toList());
            return new Manifest(info, mapper.treeToValue(json.required("store"), StoredResults.Contents.class));
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr());
            throw new BadInputException(file, line, "is damaged: " + e.getOriginalMessage());
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException(file, "is damaged or unreadable: " + e.getMessage());
        }
    }

    private static <E extends Enum<E>> E constant(Class<E> type, JsonNode name) {
        return Enum.valueOf(type, name.asText().toUpperCase(Locale.ROOT).replace('-', '_'));
    }
}
