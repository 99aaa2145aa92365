package dev.hindcast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Target;
import dev.hindcast.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each file under {@code released} lists what a release offered, as that release printed it. Never regenerate them. */
class ReleasedNamesTest {
    @TempDir
    Path folder;

    private static List<String> released(String name) {
        return Stream.of("391084d", "c760d40")
                .map(release -> Fixtures.ROOT
                        .resolve("harness/src/test/resources/released")
                        .resolve(release)
                        .resolve(name))
                .map(Fixtures::read)
                .flatMap(text -> {
                    assertThat(text).isNotEmpty();
                    return text.lines();
                })
                .distinct()
                .toList();
    }

    @Test
    void everyCommandKeepsItsFlags() {
        assertThat(released("flags.txt")).allSatisfy(line -> {
            String[] words = line.split(" ", -1);
            assertThat(Cli.ok("help", words[0]).out()).containsPattern("(?m)^ +(-\\w, )?" + words[1] + "(?![\\w-])");
        });
    }

    @Test
    void scenariosKeepTheirKeysAndChoices() throws IOException {
        JsonNode schema = new ObjectMapper().readTree(Cli.ok("schema").out());
        Set<String> offered = new TreeSet<>();
        collect("", schema, offered);
        JsonNode model = schema.at("/definitions/model/anyOf");
        collect("models", model.get(0), offered);
        for (JsonNode type : model.get(1).get("allOf")) {
            type.at("/if/properties/type/enum")
                    .forEach(name -> collect("models." + name.asText(), type.get("then"), offered));
        }
        assertThat(offered).containsAll(released("keys.txt"));
    }

    private static void collect(String path, JsonNode schema, Set<String> into) {
        into.add(path);
        schema.path("enum").forEach(choice -> into.add(path + "=" + choice.asText()));
        schema.path("anyOf").forEach(alternative -> collect(path, alternative, into));
        schema.path("properties")
                .properties()
                .forEach(key -> collect((path.isEmpty() ? "" : path + ".") + key.getKey(), key.getValue(), into));
    }

    @Test
    void tablesKeepTheirColumnsInOrder() {
        Path scenario = Cli.onExample(
                folder, "locations: {include: [Spain]}\nmodels: [flat, gompertz-linear]\nlong-range: true");
        Cli.run(scenario, folder);
        Cli.ok("export", folder);
        Cli.ok("forecast", scenario, "--out", folder);
        assertThat(released("columns.txt")).allSatisfy(line -> {
            String[] fileAndHeader = line.split(" ", -1);
            assertThat(Fixtures.read(folder.resolve(fileAndHeader[0]))
                                    .lines()
                                    .findFirst()
                                    .orElseThrow() + ",")
                    .startsWith(fileAndHeader[1] + ",");
        });
    }

    /** A new constant passes for compatible, but a switch over the released ones would no longer compile. */
    @Test
    void theEnumsOfTheApiGainNoConstant() {
        assertThat(Target.values()).containsExactly(Target.CASES, Target.DEATHS, Target.ACTIVE);
        assertThat(Measure.values()).containsExactly(Measure.CASES, Measure.DEATHS, Measure.RECOVERED);
        assertThat(Quantity.Kind.values()).containsExactly(Quantity.Kind.TOTAL, Quantity.Kind.NEW, Quantity.Kind.LEVEL);
        assertThat(Quantity.Period.values()).containsExactly(Quantity.Period.DAY, Quantity.Period.WEEK);
    }
}
