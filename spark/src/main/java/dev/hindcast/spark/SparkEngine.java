package dev.hindcast.spark;

import static java.util.Objects.requireNonNull;

import dev.hindcast.backtest.Build;
import dev.hindcast.backtest.Engine;
import dev.hindcast.backtest.LocalEngine;
import dev.hindcast.backtest.Task;
import dev.hindcast.hub.HubModel;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/**
 * Sends the tasks to executors with the series that they need, so that no disk has to be shared. Each partition's
 * results go to the driver's store as they arrive and are then dropped. A task is a pure function, so Spark may run it
 * again after losing an executor.
 */
record SparkEngine(String master, int threads) implements Engine {
    /** About 500 fits: long against Spark's cost for a task, and small enough to come back directly. */
    private static final int MOST_TASKS_PER_PARTITION = 32;

    private static final int FEWEST_PARTITIONS = 16;

    @Override
    public String describe() {
        return "spark, " + master;
    }

    @Override
    public void run(Work work, Consumer<Task.Done> sink) {
        // A hub model only looks its forecasts up, in files that only the driver has.
        Map<Boolean, List<Task>> onDriver = work.tasks().stream()
                .sorted(Comparator.comparingInt(Task::group))
                .collect(Collectors.partitioningBy(
                        task -> work.models().get(task.model()).model() instanceof HubModel));
        new LocalEngine(threads)
                .run(
                        new Work(work.models(), work.settings(), requireNonNull(onDriver.get(true)), work.plugins()),
                        sink);

        List<Task> tasks = requireNonNull(onDriver.get(false));
        if (!tasks.isEmpty()) {
            runOnCluster(tasks, work, sink);
        }
    }

    private void runOnCluster(List<Task> tasks, Work work, Consumer<Task.Done> sink) {
        int partitions = Math.max(Math.min(tasks.size(), FEWEST_PARTITIONS), tasks.size() / MOST_TASKS_PER_PARTITION);
        Fitter fitter = new Fitter(work);
        try (JavaSparkContext spark = new JavaSparkContext(configuration())) {
            jars(work).forEach(jar -> spark.addJar(jar.toUri().toString()));
            spark.sc()
                    .<Task, Task.Done[]>runJob(
                            spark.parallelize(tasks, partitions).rdd(),
                            fitter,
                            (Object partition, Task.Done[] results) -> {
                                Arrays.stream(results).forEach(sink);
                                return BoxedUnit.UNIT;
                            },
                            ClassTag.apply(Task.Done[].class));
        } catch (Exception e) { // Scala throws checked exceptions without declaring them
            if (e.getCause() instanceof UncheckedIOException store) {
                throw store;
            }
            throw new Failure(
                    "Spark at " + master + " could not finish: "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
                            + ". The fits so far are kept for --resume.",
                    e);
        } finally {
            fitter.release();
        }
    }

    private SparkConf configuration() {
        return new SparkConf()
                .setMaster(master)
                .setIfMissing("spark.app.name", "hindcast")
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.ui.showConsoleProgress", "false")
                .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer") // Kryo cannot write records
                .set("spark.driver.maxResultSize", "0"); // it counts results that have long been dropped
    }

    private static Stream<Path> jars(Work work) {
        return Stream.concat(Build.codeOf(SparkEngine.class).stream(), work.plugins().stream())
                .filter(Files::isRegularFile)
                .map(Path::toAbsolutePath);
    }
}
