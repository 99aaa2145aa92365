package dev.hindcast.spark;

import dev.hindcast.backtest.Build;
import dev.hindcast.backtest.Engine;
import dev.hindcast.backtest.Task;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Sends the tasks to executors with the series that they need, so that no disk has to be shared. Each partition's
 * results go to the driver's store as they arrive and are then dropped. A task is a pure function, so Spark may run it
 * again after losing an executor.
 */
record SparkEngine(String master) implements Engine {

    @Override
    public String describe() {
        return "spark, " + master;
    }

    @Override
    public void run(Work work, Consumer<Task.Done> sink) {
        List<Task> tasks = work.tasks().stream()
                .sorted(Comparator.comparingInt(Task::group))
                .toList();
        Fitter fitter = new Fitter(work);
        try (JavaSparkContext spark = new JavaSparkContext(configuration())) {
            jars(work).forEach(jar -> spark.addJar(jar.toUri().toString()));
            new Dispatcher(spark, fitter).run(tasks, sink);
        } catch (UncheckedIOException store) {
            throw store;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (Exception e) { // Scala throws checked exceptions without declaring them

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
