package dev.hindcast.report.summary;

import dev.hindcast.model.Interval;
import dev.hindcast.report.folder.OutputFile;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A run's README.md, and the shorter text that the terminal shows. */
public final class Markdown {

    private static final Pattern MARKUP = Pattern.compile(
            "[\\\\`*\\[\\]|~$#]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])|^[-+](?= )|(?<=^\\d{1,9})[.)](?= )|:(?=//)|(?<=www)\\.");

    private Markdown() {}

    public static String readme(Evaluation evaluation) {
        RunTables tables = new RunTables(evaluation);
        List<String> parts = new ArrayList<>(List.of(
                "# " + escape(evaluation.info().name()) + "\n\n" + OutputFile.README.mark + "\n",
                "**" + escape(evaluation.verdict()) + "**"
                        + evaluation.remarks().stream()
                                .map(remark -> " " + escape(remark))
                                .collect(Collectors.joining())
                        + "\n",
                Stream.concat(Stream.of(evaluation.scope()), evaluation.info().notes().stream())
                        .map(Markdown::escape)
                        .collect(Collectors.joining(" ", "", "\n"))));
        RankingTables ranking = new RankingTables(evaluation);
        Stream.of(
                        List.of(
                                ranking.ranking(),
                                ranking.unranked(),
                                new CovariateSummary(evaluation).table(),
                                tables.errors()),
                        new PeakTables(evaluation).all(),
                        Stream.of(Interval.values()).map(tables::coverage).toList(),
                        tables.otherErrors(),
                        List.of(tables.phases(), tables.skipped()))
                .flatMap(List::stream)
                .filter(table -> !table.rows().isEmpty())
                .forEach(table -> parts.add(table.markdown()));
        if (!evaluation.info().warnings().isEmpty()) {
            parts.add(evaluation.info().warnings().stream()
                    .map(warning -> "- " + escape(warning) + "\n")
                    .collect(Collectors.joining("", "## Data warnings\n\n", "")));
        }
        return String.join("\n", parts);
    }

    public static String forTerminal(Evaluation evaluation) {
        RunTables tables = new RunTables(evaluation);
        RankingTables ranking = new RankingTables(evaluation);
        List<String> parts = new ArrayList<>(List.of(Wording.printable(evaluation.scope()) + "\n"));
        if (evaluation.isLeaderboard()) {
            DisplayTable brief = ranking.brief();
            int more = evaluation.cards().size() - brief.rows().size();
            parts.add(brief.plain() + (more == 0 ? "" : "  and " + more + " more in ranking.csv\n"));
        } else {
            Stream.of(tables.errors(), tables.coverage(Interval.NINETY_FIVE), ranking.ranking())
                    .filter(table -> !table.rows().isEmpty())
                    .forEach(table -> parts.add(table.plain()));
        }
        if (!evaluation.covariates().isEmpty()) {
            parts.add(new CovariateSummary(evaluation).table().plain());
        }
        parts.add(Stream.of(
                        List.of(evaluation.verdict()),
                        evaluation.remarks(),
                        evaluation.info().notes())
                .flatMap(List::stream)
                .map(Wording::printable)
                .collect(Collectors.joining("\n", "", "\n")));
        return String.join("\n", parts);
    }

    /** A user's text stays text. */
    static String escape(String text) {
        if (isPlainNumber(text)) {
            return text;
        }
        return MARKUP.matcher(Wording.printable(text))
                .replaceAll("\\\\$0")
                .replace("&", "&amp;")
                .replaceAll("<(?! )", "&lt;")
                .replace(">", "&gt;");
    }

    /** Most cells are, and the patterns would take longer over them than the scoring does. */
    private static boolean isPlainNumber(String text) {
        for (int i = 0; i < text.length(); i++) {
            if ("0123456789.,%".indexOf(text.charAt(i)) < 0) {
                return false;
            }
        }
        return true;
    }
}
