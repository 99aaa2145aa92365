package dev.hindcast.hub.submission;

import dev.hindcast.hub.config.TaskColumns;
import dev.hindcast.input.BadInputException;
import dev.hindcast.io.cursor.TableCursor;
import dev.hindcast.text.Wording;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One file's predictions of one target, and what else it held.
 *
 * @param problem why it could not be read; it has no predictions then
 */
public record Submission(List<Prediction> predictions, Findings findings, Optional<String> problem) {
    /** Refuses a file that cannot be read. */
    public static Submission read(Path file, SubmissionFormat format) {
        return read(file, format, Prediction.UNSTATED);
    }

    private static Submission read(Path file, SubmissionFormat format, int roundDay) {
        return TableCursor.read(
                file,
                List.of("output_type", TaskColumns.LOCATION),
                table -> new SubmissionReader(table, format, roundDay).read());
    }

    /** A team's files for the round of a date, which must agree if there are several. A fault is kept as the problem. */
    public static Submission ofRound(List<Path> files, SubmissionFormat format, LocalDate round) {
        int day = (int) round.toEpochDay();
        Path current = files.get(0);
        try {
            Submission first = read(current, format, day);
            for (Path file : files.subList(1, files.size())) {
                current = file;
                if (!first.saysTheSameAs(read(file, format, day))) {
                    throw new BadInputException(
                            file, "it differs from " + files.get(0).getFileName() + ", of the same round; remove one");
                }
            }
            return first;
        } catch (BadInputException e) {
            // By its name alone, so that the tables do not depend on where the hub is.
            String problem =
                    String.valueOf(e.getMessage()).replace(current.toString(), String.valueOf(current.getFileName()));
            return new Submission(List.of(), new Findings(), Optional.of(Wording.printable(problem)));
        }
    }

    private boolean saysTheSameAs(Submission other) {
        Map<Prediction.Key, Prediction> own = new HashMap<>();
        predictions.forEach(prediction -> own.put(prediction.key(), prediction));
        return own.size() == other.predictions.size()
                && other.predictions.stream().allMatch(theirs -> {
                    Prediction same = own.get(theirs.key());
                    return same != null && same.saysTheSameAs(theirs);
                });
    }
}
