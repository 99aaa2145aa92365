package dev.hindcast.report;

import dev.hindcast.model.Interval;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A run's README.md, and the shorter text that the terminal shows. */
public final class Markdown {
    static final String MARK = "<!-- Written by Hindcast; a new run replaces it. -->";
    private static final Pattern MARKUP = Pattern.compile(
            "[\\\\`*\\[\\]|~$#]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])|^[-+](?= )|(?<=^\\d{1,9})[.)](?= )|:(?=//)|(?<=www)\\.");

    private Markdown() {}

    static String readme(Findings findings) {
        Grids grids = new Grids(findings);
        List<String> parts = new ArrayList<>(List.of(
                "# " + escape(findings.info().name()) + "\n\n" + MARK + "\n",
                "**" + escape(findings.verdict()) + "**"
                        + findings.remarks().stream()
                                .map(remark -> " " + escape(remark))
                                .collect(Collectors.joining()) + "\n",
                Stream.concat(Stream.of(findings.scope()), findings.info().notes().stream())
                        .map(Markdown::escape)
                        .collect(Collectors.joining(" ", "", "\n"))));
        Stream.of(
                        grids.ranking(),
                        grids.errors(),
                        grids.coverage(Interval.FIFTY),
                        grids.coverage(Interval.NINETY_FIVE),
                        grids.coverage(Interval.NINETY_NINE),
                        grids.relativeWis(),
                        grids.increaseErrors(),
                        grids.phases(),
                        grids.skipped())
                .filter(grid -> !grid.rows().isEmpty())
                .forEach(grid -> parts.add(grid.markdown()));
        if (!findings.info().warnings().isEmpty()) {
            parts.add(findings.info().warnings().stream()
                    .map(warning -> "- " + escape(warning) + "\n")
                    .collect(Collectors.joining("", "## Data warnings\n\n", "")));
        }
        return String.join("\n", parts);
    }

    public static String forTerminal(Findings findings) {
        Grids grids = new Grids(findings);
        return String.join(
                "\n",
                Wording.printable(findings.scope()) + "\n",
                grids.errors().plain(),
                grids.coverage(Interval.NINETY_FIVE).plain(),
                grids.ranking().plain(),
                Stream.concat(Stream.of(findings.verdict()), findings.remarks().stream())
                        .map(Wording::printable)
                        .collect(Collectors.joining("\n", "", "\n")));
    }

    /** A user's text stays text. */
    static String escape(String text) {
        return MARKUP.matcher(Wording.printable(text))
                .replaceAll("\\\\$0")
                .replace("&", "&amp;")
                .replaceAll("<(?! )", "&lt;")
                .replace(">", "&gt;");
    }
}
