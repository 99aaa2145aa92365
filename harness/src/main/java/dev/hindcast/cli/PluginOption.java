package dev.hindcast.cli;

import dev.hindcast.pipeline.Plugins;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --plugins}. */
final class PluginOption {
    @Option(names = "--plugins", paramLabel = "DIR", description = "A folder of jars with your own models.")
    private @Nullable Path folder;

    Plugins open() {
        return new Plugins(Optional.ofNullable(folder), List.of());
    }
}
