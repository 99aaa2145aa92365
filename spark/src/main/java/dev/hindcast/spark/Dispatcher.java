package dev.hindcast.spark;

import dev.hindcast.backtest.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import scala.runtime.BoxedUnit;

/**
 * Feeds a cluster in small jobs, each sized by the cores that it has by then, and writes their results on the caller's
 * thread. Spark's scheduler only queues them, and no job is sent while results wait, so a slow disk holds the cluster
 * back and cannot fill the driver's memory.
 */
final class Dispatcher {
    /** About 500 fits: long against Spark's cost for a task, and small enough to come back directly. */
    private static final int MOST_TASKS_PER_PARTITION = 32;

    /** Partitions shrink toward the end, so that the cores finish together. */
    private static final int PARTITIONS_LEFT_PER_CORE = 4;

    private static final int PARTITIONS_AHEAD_PER_CORE = 2;
    private static final long POLL_MILLIS = 100;

    private final JavaSparkContext spark;
    private final Fitter fitter;
    private final BlockingQueue<Task.Done[]> results = new LinkedBlockingQueue<>();
    private final List<SimpleFutureAction<BoxedUnit>> jobs = new ArrayList<>();

    Dispatcher(JavaSparkContext spark, Fitter fitter) {
        this.spark = spark;
        this.fitter = fitter;
    }

    static int tasksPerPartition(int tasksLeft, int cores) {
        return Math.max(1, Math.min(MOST_TASKS_PER_PARTITION, tasksLeft / (PARTITIONS_LEFT_PER_CORE * cores)));
    }

    void run(List<Task> tasks, Consumer<Task.Done> sink) throws InterruptedException {
        int sent = 0;
        int unwritten = 0;
        while (sent < tasks.size() || unwritten > 0) {
            int cores = spark.defaultParallelism();
            if (sent < tasks.size() && unwritten < PARTITIONS_AHEAD_PER_CORE * cores) {
                int count = Math.min(tasks.size() - sent, cores * tasksPerPartition(tasks.size() - sent, cores));
                int partitions = Math.min(count, cores);
                submit(List.copyOf(tasks.subList(sent, sent + count)), partitions);
                sent += count;
                unwritten += partitions;
                continue;
            }
            Task.Done[] done = results.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
            if (done != null) {
                Arrays.stream(done).forEach(sink);
                unwritten--;
            }
            jobs.removeIf(Dispatcher::hasSucceeded);
        }
    }

    private void submit(List<Task> tasks, int partitions) {
        List<Object> all = IntStream.range(0, partitions)
                .<Object>mapToObj(partition -> partition)
                .toList();
        jobs.add(spark.sc()
                .<Task, Task.Done[], BoxedUnit>submitJob(
                        spark.parallelize(tasks, partitions).rdd(),
                        fitter,
                        scala.jdk.javaapi.CollectionConverters.asScala(all).toList(),
                        (Object partition, Task.Done[] done) -> {
                            results.add(done);
                            return BoxedUnit.UNIT;
                        },
                        () -> BoxedUnit.UNIT));
    }

    /** Throws what a job has failed with. */
    private static boolean hasSucceeded(SimpleFutureAction<BoxedUnit> job) {
        return job.value().isDefined()
                && BoxedUnit.UNIT.equals(job.value().get().get());
    }
}
