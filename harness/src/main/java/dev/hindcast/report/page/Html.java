package dev.hindcast.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.hindcast.text.Json;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.WriterOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Renders the templates, which are compiled at build time, and gives them what they inline. */
public final class Html {
    /** Paul Tol's muted scheme, which the colour-blind can tell apart, and black. */
    private static final List<String> COLOURS = List.of(
            "#88ccee", "#44aa99", "#117733", "#332288", "#ddcc77", "#999933", "#cc6677", "#882255", "#aa4499",
            "#000000");

    private Html() {}

    public static void write(String template, Object page, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            TemplateEngine.createPrecompiled(
                            null, ContentType.Html, Html.class.getClassLoader(), "dev.hindcast.report.page.templates")
                    .render(template, page, new WriterOutput(out));
        } catch (gg.jte.TemplateException e) {
            throw e.getCause() instanceof UncheckedIOException io ? io : e;
        }
    }

    /** A script or style sheet from the jar. */
    public static String asset(String name) {
        try (InputStream in = requireNonNull(Html.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** JSON that cannot end the script element that holds it. */
    public static String json(Object value) {
        return Json.compact(value).replace("<", "\\u003c");
    }

    /** Each model's colour, spread over the scheme when they are few. */
    static Map<String, String> colours(List<String> models) {
        Map<String, String> colours = new LinkedHashMap<>();
        int stride = Math.max(1, COLOURS.size() / models.size());
        for (int i = 0; i < models.size(); i++) {
            colours.put(models.get(i), COLOURS.get((stride * i + stride - 1) % COLOURS.size()));
        }
        return colours;
    }
}
