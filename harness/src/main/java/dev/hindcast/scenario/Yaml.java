package dev.hindcast.scenario;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import dev.hindcast.input.BadInputException;
import dev.hindcast.io.table.TextFile;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;

/** Reads YAML from Jackson's token stream. Its tree would lose the lines, and accept a repeated key. */
final class Yaml {
    private static final int MOST_CHARACTERS = 1_000_000;
    private static final int DEEPEST = 20;
    private static final int MOST_ALIASES = 1000;
    /** With each alias counted at the size of what it stands for. */
    private static final int MOST_VALUES = 200_000;

    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

    /** Jackson keeps a scalar's anchor and quoting to itself. */
    private static final class Tokens extends YAMLParser {
        Tokens(IOContext context, Reader reader) {
            super(context, 0, 0, new org.yaml.snakeyaml.LoaderOptions(), null, reader);
        }

        @Nullable
        String anchor() {
            return _lastEvent instanceof NodeEvent event ? event.getAnchor() : null;
        }

        boolean isPlain() {
            return _lastEvent instanceof ScalarEvent event && event.isPlain();
        }
    }

    private static final class Factory extends YAMLFactory {
        Tokens tokens(String text) {
            return new Tokens(_createContext(_createContentReference(text), false), new StringReader(text));
        }
    }

    private record Anchored(Node node, int values, int height) {}

    private final Path file;
    private final Tokens tokens;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int values;
    private int aliases;
    private int deepest;

    private Yaml(Path file, Tokens tokens) {
        this.file = file;
        this.tokens = tokens;
    }

    static Node.Mapping read(Path file) {
        try (Reader reader = TextFile.open(file).reader()) {
            CharBuffer text = CharBuffer.allocate(MOST_CHARACTERS + 1);
            while (reader.read(text) > 0) {
                if (!text.hasRemaining()) {
                    throw new BadInputException(
                            file, "over the limit of " + Wording.count(MOST_CHARACTERS, "character"));
                }
            }
            return parse(text.flip().toString(), file);
        } catch (IOException e) {
            throw new BadInputException(file, "cannot read it: " + Wording.cause(e));
        }
    }

    static Node.Mapping parse(String text, Path file) throws IOException {
        try (Tokens tokens = new Factory().tokens(tidy(text))) {
            return new Yaml(file, tokens).document();
        } catch (JsonProcessingException e) {
            if (e.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
                String context = marked.getContextMark() == null
                        ? ""
                        : " (" + marked.getContext() + " from line "
                                + (marked.getContextMark().getLine() + 1) + ")";
                throw new BadInputException(
                        file,
                        marked.getProblemMark().getLine() + 1,
                        "not valid YAML: " + marked.getProblem() + context);
            }
            int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr());
            throw new BadInputException(file, line, "not valid YAML: " + Wording.printable(e.getOriginalMessage()));
        }
    }

    /** Mends what editors and web pages leave in a file, where that cannot change its meaning. */
    private static String tidy(String text) {
        return text.lines()
                .map(line -> line.replaceFirst("(?<![\\h\\x1a])[\\h\\x1a]++$", ""))
                .map(line -> {
                    int indent = 0;
                    while (indent < line.length() && Character.isSpaceChar(line.charAt(indent))) {
                        indent++;
                    }
                    return " ".repeat(indent) + line.substring(indent).replaceAll("(?<=[-:,])\\h", " ");
                })
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private Node.Mapping document() throws IOException {
        Node root = tokens.nextToken() == null ? null : node(0);
        if (!(root instanceof Node.Mapping mapping)) {
            throw new BadInputException(
                    file, root == null ? 1 : root.line(), "a scenario needs at least data: {file: ...}");
        }
        if (tokens.nextToken() != null && !(node(0) instanceof Node.Scalar rest && rest.absent())) {
            throw error("a second YAML document; a file holds one scenario");
        }
        return mapping;
    }

    private Node node(int depth) throws IOException {
        if (tokens.isCurrentAlias()) {
            return alias(depth);
        }
        String anchor = tokens.anchor();
        int valuesBefore = values;
        int deepestBefore = deepest;
        deepest = 0;
        count(1, depth);
        Node node = switch (tokens.currentToken()) {
            case START_OBJECT -> mapping(depth);
            case START_ARRAY -> sequence(depth);
            default ->
                new Node.Scalar(tokens.getText().strip(), tokens.isPlain() && NULLS.contains(tokens.getText()), line());
        };
        if (anchor != null) {
            anchors.put(anchor, new Anchored(node, values - valuesBefore, deepest - depth));
        }
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    private Node alias(int depth) throws IOException {
        Anchored anchored = anchors.get(tokens.getText());
        if (anchored == null) {
            throw error(Wording.unknown("anchor", tokens.getText(), anchors.keySet()));
        }
        if (++aliases > MOST_ALIASES) {
            throw error("over the limit of " + MOST_ALIASES + " aliases");
        }
        count(anchored.values(), depth + anchored.height());
        return anchored.node();
    }

    private void count(int more, int depth) {
        values += more;
        deepest = Math.max(deepest, depth);
        if (depth > DEEPEST) {
            throw error("over the limit of " + DEEPEST + " levels of nesting");
        }
        if (values > MOST_VALUES) {
            throw error("over the limit of " + Wording.count(MOST_VALUES, "value") + ", with aliases expanded");
        }
    }

    private Node sequence(int depth) throws IOException {
        int line = line();
        List<Node> items = new ArrayList<>();
        while (tokens.nextToken() != JsonToken.END_ARRAY) {
            items.add(node(depth + 1));
        }
        return new Node.Sequence(items, line);
    }

    private Node mapping(int depth) throws IOException {
        int line = line();
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        while (tokens.nextToken() != JsonToken.END_OBJECT) {
            String key = tokens.currentName().strip();
            int keyLine = line();
            Node.Entry earlier = entries.get(key);
            if (earlier != null) {
                throw error("repeated key " + Wording.quote(key) + ", first given on line " + earlier.line());
            }
            tokens.nextToken();
            entries.put(key, new Node.Entry(node(depth + 1), keyLine));
        }
        return merged(new Node.Mapping(entries, line));
    }

    /** Of several mappings under {@code <<}, the earlier ones win. */
    private Node.Mapping merged(Node.Mapping mapping) {
        Node sources = mapping.get("<<");
        if (sources == null) {
            return mapping;
        }
        Node.Mapping merged = mapping.without("<<");
        for (Node source : sources instanceof Node.Sequence several ? several.items() : List.of(sources)) {
            if (!(source instanceof Node.Mapping defaults)) {
                throw new BadInputException(file, source.line(), "<< takes a mapping, or a list of mappings");
            }
            merged = merged.over(defaults);
        }
        return merged;
    }

    private int line() {
        return tokens.currentTokenLocation().getLineNr();
    }

    private BadInputException error(String problem) {
        return new BadInputException(file, line(), problem);
    }
}
