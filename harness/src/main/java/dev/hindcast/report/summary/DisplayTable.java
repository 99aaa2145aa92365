package dev.hindcast.report.summary;

import dev.hindcast.numerics.Decimals;
import dev.hindcast.numerics.Elementary;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table for people, which the terminal, the Markdown and the HTML pages each draw in their own way. */
public record DisplayTable(String title, List<String> headers, List<List<Cell>> rows) {
    private static final String BRACKETS =
            "A figure in brackets is the baseline's score on the same targets. It is shown where a model"
                    + " missed some targets. Compare that model with the figure in brackets, not with the other models.";

    /**
     * A cell's text and the number behind it, by which a page sorts; NaN if it has none.
     *
     * @param heat the log to base 2 of a ratio, for a heat map; NaN otherwise
     * @param hasBaseline whether the text ends with the baseline's figure in brackets
     */
    public record Cell(String text, double value, double heat, boolean hasBaseline) {
        Cell(String text, double value, double heat) {
            this(text, value, heat, false);
        }

        Cell with(String baseline) {
            return new Cell(text + " (" + baseline + ")", value, heat, true);
        }

        Cell shadedBy(double ratio) {
            return new Cell(text, value, Elementary.log(ratio) / Elementary.log(2), hasBaseline);
        }

        static Cell of(String text) {
            return new Cell(text, Double.NaN, Double.NaN);
        }

        static Cell of(String text, double value) {
            return new Cell(text, value, Double.NaN);
        }

        static Cell percent(double share, int decimals) {
            return of(Format.percent(share, decimals), share);
        }

        static Cell count(double count) {
            return of(Format.count(count), count);
        }

        public String sortKey() {
            return Decimals.text(value);
        }

        /** From -4 to 4 in steps of a quarter of a doubling; empty outside a heat map. */
        public String shade() {
            return Double.isNaN(heat) ? "" : Long.toString(Math.round(Elementary.clamp(4 * heat, -4, 4)));
        }
    }

    /** Whether a column holds words, and so is set flush left. */
    public boolean isWords(int column) {
        return column == 0
                || (rows.stream().allMatch(row -> Double.isNaN(row.get(column).value()))
                        && rows.stream().anyMatch(row -> row.get(column).text().length() > Format.MISSING.length()));
    }

    /** What a reader needs to be told below the table. */
    public Optional<String> footnote() {
        return rows.stream().flatMap(List::stream).anyMatch(Cell::hasBaseline)
                ? Optional.of(BRACKETS)
                : Optional.empty();
    }

    public String plain() {
        List<List<String>> lines = lines(Wording::printable);
        int[] widths = IntStream.range(0, headers.size())
                .map(column -> lines.stream()
                        .mapToInt(line -> line.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        List<Boolean> flushLeft =
                IntStream.range(0, widths.length).mapToObj(this::isWords).toList();
        StringBuilder text = new StringBuilder(Wording.printable(title)).append('\n');
        for (List<String> line : lines) {
            StringBuilder row = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String padding = " ".repeat(widths[column] - line.get(column).length());
                row.append("  ")
                        .append(flushLeft.get(column) ? line.get(column) + padding : padding + line.get(column));
            }
            text.append(row.toString().stripTrailing()).append('\n');
        }
        footnote().ifPresent(note -> text.append("  ").append(note).append('\n'));
        return text.toString();
    }

    String markdown() {
        List<List<String>> lines = lines(Markdown::escape);
        lines.add(
                1,
                IntStream.range(0, headers.size())
                        .mapToObj(column -> isWords(column) ? "---" : "--:")
                        .toList());
        return lines.stream()
                .map(line -> "| " + String.join(" | ", line) + " |\n")
                .collect(Collectors.joining(
                        "",
                        "## " + Markdown.escape(title) + "\n\n",
                        footnote().map(note -> "\n" + note + "\n").orElse("")));
    }

    private List<List<String>> lines(UnaryOperator<String> escape) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(headers.stream().map(escape).toList());
        rows.forEach(row -> lines.add(row.stream().map(Cell::text).map(escape).toList()));
        return lines;
    }
}
