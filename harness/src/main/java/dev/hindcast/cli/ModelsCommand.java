package dev.hindcast.cli;

import dev.hindcast.numerics.Decimals;
import dev.hindcast.pipeline.Plugins;
import dev.hindcast.scenario.ModelTypes;
import dev.hindcast.scenario.Presets;
import dev.hindcast.scenario.Setting;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "models", description = "List every preset and model, with its settings and their defaults.")
final class ModelsCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private final PluginOption plugins = new PluginOption();

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        out.println("Presets");
        Presets.names().forEach(name -> out.printf("  %-21s%s%n", name, Presets.describe(name)));
        try (Plugins loaded = plugins.open()) {
            for (ModelTypes.Description type : loaded.types().describe()) {
                out.printf("%ntype: %s%n  %s%n", type.type(), type.summary());
                type.settings()
                        .forEach(setting -> out.printf("  %-24s%s%n", withDefault(setting), explanation(setting)));
            }
        }
    }

    private static String withDefault(Setting setting) {
        return setting.name()
                + setting.fallback()
                        .map(value -> ": " + (value instanceof Double number ? Decimals.text(number) : value))
                        .orElse("");
    }

    private static String explanation(Setting setting) {
        return setting.meaning() + (setting.schema().get("enum") instanceof List<?> choices ? " " + choices : "");
    }
}
