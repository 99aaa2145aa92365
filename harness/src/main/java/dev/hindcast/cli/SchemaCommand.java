package dev.hindcast.cli;

import dev.hindcast.pipeline.Plugins;
import dev.hindcast.scenario.ScenarioSchema;
import dev.hindcast.text.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "schema", description = "Print the JSON Schema of scenarios, for an editor to complete and check them.")
final class SchemaCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private final PluginOption plugins = new PluginOption();

    @Override
    public void run() {
        try (Plugins loaded = plugins.open()) {
            spec.commandLine().getOut().print(Json.pretty(ScenarioSchema.of(loaded.types())));
        }
    }
}
