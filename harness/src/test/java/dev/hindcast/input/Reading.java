package dev.hindcast.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hindcast.cli.Cli;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a file with {@code check}, as a user would, and follows its advice. */
record Reading(Path file, List<String> flags, Cli result) {
    private static final String WORD = "'[^']*'|[^\\s;']+";
    private static final Pattern FLAGS = Pattern.compile("--[a-z-]+ (?:" + WORD + ")(?: --[a-z-]+ (?:" + WORD + "))*");

    static Reading of(Path file, String flags) {
        return of(file, words(flags));
    }

    private static Reading of(Path file, List<String> flags) {
        List<Object> arguments = new ArrayList<>(List.of("check", file));
        arguments.addAll(flags);
        return new Reading(file, flags, Cli.of(arguments.toArray()));
    }

    /** Reads it again, with the first flags that the refusal, or the warning with these words, offers. */
    Reading advised(String words) {
        String said = result.err() + result.out();
        assertThat(said).contains(words);
        Matcher advice = FLAGS.matcher(said);
        assertThat(advice.find(said.indexOf(words))).as(said).isTrue();
        List<String> more = new ArrayList<>(flags);
        more.addAll(words(advice.group()));
        return of(file, more);
    }

    Reading says(String... parts) {
        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.out()).contains(parts);
        return this;
    }

    /** The largest last value, and where it is. */
    Reading endsAt(String value, String location) {
        return says("the largest last value is " + value + ", in " + location + System.lineSeparator());
    }

    private static List<String> words(String line) {
        return Pattern.compile(WORD)
                .matcher(line)
                .results()
                .map(MatchResult::group)
                .map(word -> word.replace("'", ""))
                .toList();
    }
}
