package dev.hindcast.hub.replay;

import dev.hindcast.hub.config.Round;
import dev.hindcast.hub.submission.Prediction;
import dev.hindcast.hub.submission.Submission;
import dev.hindcast.hub.submission.SubmissionFormat;
import dev.hindcast.input.BadInputException;
import dev.hindcast.io.cursor.TableCursor;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A folder of {@code model-output}.
 *
 * @param files by the id of their round, with which their names begin
 */
public record Team(String name, SortedMap<String, List<Path>> files) {
    private static final Pattern DATED = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    /** Every team of a hub, by name. */
    public static List<Team> in(Path modelOutput, List<String> warnings) {
        List<Team> teams = new ArrayList<>();
        for (Path folder : Files.isDirectory(modelOutput) ? list(modelOutput) : List.<Path>of()) {
            String name = String.valueOf(folder.getFileName());
            if (Files.isDirectory(folder) && !name.startsWith(".")) {
                try {
                    teams.add(new Team(Wording.printable(name), byRound(folder, name)));
                } catch (BadInputException e) {
                    warnings.add("left out: " + e.getMessage());
                }
            }
        }
        return teams;
    }

    private static SortedMap<String, List<Path>> byRound(Path folder, String team) {
        SortedMap<String, List<Path>> files = new TreeMap<>();
        for (Path file : list(folder)) {
            if (TableCursor.isTable(file)) {
                String name = String.valueOf(file.getFileName());
                Matcher dated = DATED.matcher(name);
                int end = name.lastIndexOf("-" + team);
                String round = end > 0 ? name.substring(0, end).strip() : dated.lookingAt() ? dated.group() : name;
                files.computeIfAbsent(round, key -> new ArrayList<>()).add(file);
            }
        }
        return files;
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> paths = Files.list(folder)) {
            return paths.sorted().toList();
        } catch (IOException e) {
            throw new BadInputException(folder, "cannot read it: " + Wording.cause(e));
        }
    }

    /** Empty if it did not submit. */
    public List<Path> filesOf(Round round) {
        return files.getOrDefault(round.id(), List.of());
    }

    /** Reads its files for a round in which it submitted. */
    Submission read(Round round, SubmissionFormat format) {
        return Submission.ofRound(filesOf(round), format, round.date());
    }

    /** Returns the predictions of so many of its rounds, evenly spaced back from its last. */
    Stream<Prediction> sample(List<Round> rounds, int count, SubmissionFormat format) {
        List<Round> own = submittedIn(rounds);
        return IntStream.range(0, own.isEmpty() ? 0 : count)
                .map(i -> (own.size() - 1) - i * (own.size() - 1) / Math.max(1, count - 1))
                .distinct()
                .mapToObj(index -> read(own.get(index), format))
                .flatMap(submission -> submission.predictions().stream());
    }

    /** Returns those of some rounds in which it submitted. */
    List<Round> submittedIn(List<Round> rounds) {
        return rounds.stream().filter(round -> !filesOf(round).isEmpty()).toList();
    }

    /** Changes whenever its files for a round do, judged as Git judges it: by their sizes and times, without reading. */
    public String stamp(Round round) {
        StringBuilder stamp = new StringBuilder(name);
        for (Path file : filesOf(round)) {
            stamp.append('/').append(file.getFileName());
            // The time of the last change of status also shows a file that was replaced with its old time kept.
            boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
            try {
                new TreeMap<>(Files.readAttributes(
                                file, unix ? "unix:size,lastModifiedTime,ctime" : "size,lastModifiedTime"))
                        .values()
                        .forEach(value -> stamp.append(' ')
                                .append(value instanceof FileTime time ? time.to(TimeUnit.NANOSECONDS) : value));
            } catch (IOException e) {
                stamp.append(" unreadable");
            }
        }
        return stamp.toString();
    }
}
