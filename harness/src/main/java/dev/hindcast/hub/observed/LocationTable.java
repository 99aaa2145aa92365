package dev.hindcast.hub.observed;

import dev.hindcast.hub.config.TaskColumns;
import dev.hindcast.input.BadInputException;
import dev.hindcast.io.cell.SingleValues;
import dev.hindcast.io.cursor.TableCursor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The names and populations of a hub's location codes. The hubverse fixes no file for them, so hubs may have none. */
public record LocationTable(Map<String, String> names, Map<String, Double> populations) {
    private static final List<String> CODES = List.of(TaskColumns.LOCATION, "location_code", "iso2_code");
    private static final List<String> FOLDERS =
            List.of("auxiliary-data", "supporting-files", "data-locations", "target-data", "hub-config");

    /** From the first table of a hub that is named for locations and can be read as one. */
    public static LocationTable in(Path hub) {
        List<Path> files = FOLDERS.stream()
                .map(hub::resolve)
                .filter(Files::isDirectory)
                .flatMap(folder -> TargetFiles.below(folder, 1).stream())
                .filter(file ->
                        TableCursor.isTable(file) && TargetFiles.name(file).contains(TaskColumns.LOCATION))
                .toList();
        for (Path file : files) {
            try {
                return read(file);
            } catch (BadInputException ofSomethingElse) {
                // The codes serve without names.
            }
        }
        return new LocationTable(Map.of(), Map.of());
    }

    public static LocationTable read(Path file) {
        return TableCursor.read(file, CODES, table -> {
            int code = table.required(CODES);
            int name = table.required(List.of("location_name"));
            int population = table.optional(List.of("population"));
            LocationTable read = new LocationTable(new HashMap<>(), new HashMap<>());
            while (table.next()) {
                String location = table.text(code);
                read.names.put(location, table.text(name));
                SingleValues.number(table.text(population)).ifPresent(people -> read.populations.put(location, people));
            }
            return read;
        });
    }
}
