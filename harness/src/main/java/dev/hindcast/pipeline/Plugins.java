package dev.hindcast.pipeline;

import dev.hindcast.backtest.Build;
import dev.hindcast.input.BadInputException;
import dev.hindcast.model.Model;
import dev.hindcast.scenario.ModelTypes;
import dev.hindcast.text.Wording;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The user's own models: those in a folder of jars, on the class path, or handed over in code. */
public final class Plugins implements Closeable {
    private final List<Path> jars;
    private final URLClassLoader loader;
    private final List<Model> discovered;
    private final List<Model> given;

    public Plugins(Optional<Path> folder, List<Model> given) {
        this.given = given;
        jars = folder.map(Plugins::jarsIn).orElse(List.of());
        loader =
                new URLClassLoader(jars.stream().map(Plugins::url).toArray(URL[]::new), Plugins.class.getClassLoader());
        discovered = ModelTypes.discover(loader);
        if (folder.isPresent() && discovered.isEmpty()) {
            throw new BadInputException(
                    folder.get(), "no jar here names a model in META-INF/services/" + Model.class.getName());
        }
    }

    private static List<Path> jarsIn(Path folder) {
        if (Files.isRegularFile(folder)) {
            return List.of(folder);
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new BadInputException(folder, "cannot list the plugins: " + Wording.cause(e));
        }
    }

    private static URL url(Path jar) {
        try {
            return jar.toUri().toURL();
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }

    public ModelTypes types() {
        Stream<Model> notGiven = discovered.stream()
                .filter(m -> given.stream().noneMatch(g -> g.type().equals(m.type())));
        return new ModelTypes(Stream.concat(given.stream(), notGiven).toList());
    }

    List<Path> jars() {
        return jars;
    }

    /** Nothing can show that an object handed over in code is what it was last time, so its fits are never reused. */
    String fingerprint() {
        Stream<Path> code = discovered.stream().flatMap(model -> Build.codeOf(model.getClass()).stream());
        return Stream.concat(jars.stream(), code).map(Build::checksum).collect(Collectors.joining())
                + (given.isEmpty() ? "" : java.util.UUID.randomUUID());
    }

    @Override
    public void close() {
        try {
            loader.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
