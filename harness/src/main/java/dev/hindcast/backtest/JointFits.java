package dev.hindcast.backtest;

import dev.hindcast.result.Attempt;
import dev.hindcast.series.Series;
import dev.hindcast.store.Codec;
import dev.hindcast.store.Journal;
import dev.hindcast.store.Store;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A joint model's fits. They are kept by origin as they finish, and then filed by location like any other model's. */
final class JointFits {
    /** The forecasts held at once while they are filed: about 40 MB. */
    private static final int HELD_FORECASTS = 150_000;

    private final List<LocationPlan> plans;
    private final int[] origins;
    private final Journal byOrigin;

    JointFits(List<LocationPlan> plans, Store store, String key, boolean resume) {
        this.plans = plans;
        origins = plans.stream()
                .flatMapToInt(LocationPlan::origins)
                .distinct()
                .sorted()
                .toArray();
        byOrigin = store.open(key, origins.length, resume);
    }

    Journal journal() {
        return byOrigin;
    }

    long fitsDone() {
        return IntStream.range(0, origins.length)
                .filter(index -> byOrigin.has(index, 0))
                .mapToLong(index ->
                        plans.stream().filter(plan -> plan.has(origins[index])).count())
                .sum();
    }

    /** {@code seen} are the plans with the model's covariates. */
    List<Task> missing(int model, List<LocationPlan> seen, List<Series> chosen, List<Series> training) {
        return IntStream.range(0, origins.length)
                .filter(index -> !byOrigin.has(index, 0))
                .<Task>mapToObj(index -> new OriginTask(model, index, origins[index], seen, chosen, training))
                .toList();
    }

    void fileByLocation(Journal into, int horizons) {
        int batch = Math.max(1, HELD_FORECASTS / (origins.length * horizons));
        long nanos = (long) (byOrigin.seconds() * 1e9)
                / plans.stream().mapToInt(LocationPlan::chunks).sum();
        for (int from = 0; from < plans.size(); from += batch) {
            List<List<Attempt>> attempts = attemptsOf(from, Math.min(plans.size(), from + batch));
            for (int plan = from; plan < from + attempts.size(); plan++) {
                plans.get(plan).file(attempts.get(plan - from), plan, nanos, into);
            }
        }
    }

    private List<List<Attempt>> attemptsOf(int from, int to) {
        List<List<Attempt>> attempts =
                Stream.<List<Attempt>>generate(ArrayList::new).limit(to - from).toList();
        for (int index = 0; index < origins.length; index++) {
            ByteBuffer record = byOrigin.get(index, 0);
            while (record.hasRemaining()) {
                int plan = record.getInt();
                int length = record.getInt();
                if (plan >= from && plan < to) {
                    Codec.decode(
                            record.slice(record.position(), length).order(record.order()), attempts.get(plan - from));
                }
                record.position(record.position() + length);
            }
        }
        return attempts;
    }
}
