package dev.hindcast.store;

import static java.util.Objects.requireNonNull;

import dev.hindcast.result.Attempt;
import dev.hindcast.result.Results;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Timeline;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The results in a run's store. */
public final class StoredResults implements Results {
    /**
     * Which journals make up a run, as {@code run.json} records under {@code store}.
     *
     * @param keys the journal of each model and of the baseline
     * @param chunks the number of records in each model's journal, counting in formats 1 and 2 those of unscored origins,
     *     which are filed under indices from {@code locations} on
     */
    public record Contents(
            List<String> models,
            String baseline,
            int horizons,
            Map<String, String> keys,
            String outcomes,
            int locations,
            int chunks) {}

    private final Contents contents;
    private final Timeline timeline;
    private final List<Outcomes> locations;
    private final Map<String, Journal> journals;

    public StoredResults(
            Contents contents, Timeline timeline, List<Outcomes> locations, Map<String, Journal> journals) {
        this.contents = contents;
        this.timeline = timeline;
        this.locations = locations;
        this.journals = journals;
    }

    /** A finished run's results; empty if any of them is missing or damaged. */
    public static Optional<StoredResults> open(Store store, Contents contents, Timeline timeline) throws IOException {
        Map<String, Journal> journals = new HashMap<>();
        for (Map.Entry<String, String> model : contents.keys().entrySet()) {
            store.whole(model.getValue(), contents.chunks())
                    .ifPresent(journal -> journals.put(model.getKey(), journal));
        }
        return store.whole(contents.outcomes(), contents.locations())
                .filter(outcomes ->
                        journals.keySet().containsAll(contents.models()) && journals.containsKey(contents.baseline()))
                .map(outcomes -> IntStream.range(0, contents.locations())
                        .mapToObj(location -> Codec.decodeOutcomes(outcomes.get(location, 0)))
                        .toList())
                .map(locations -> new StoredResults(contents, timeline, locations, journals));
    }

    public Contents contents() {
        return contents;
    }

    @Override
    public List<String> models() {
        return contents.models();
    }

    @Override
    public String baseline() {
        return contents.baseline();
    }

    @Override
    public Timeline timeline() {
        return timeline;
    }

    @Override
    public int horizons() {
        return contents.horizons();
    }

    @Override
    public List<Outcomes> locations() {
        return locations;
    }

    @Override
    public List<Attempt> attempts(String model, int location) {
        return requireNonNull(journals.get(model), model).attempts(location);
    }
}
