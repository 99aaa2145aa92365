package dev.hindcast.spark;

import dev.hindcast.backtest.Engine;
import dev.hindcast.input.BadInputException;
import java.util.Optional;

/** Offers {@code --engine spark}. */
public final class SparkProvider implements Engine.Provider {
    @Override
    public String name() {
        return "spark";
    }

    @Override
    public Engine create(Optional<String> master) {
        if ("cluster".equals(System.getProperty("spark.submit.deployMode"))) {
            throw new BadInputException(
                    "Spark's cluster deploy mode is not supported, as the results would stay in the driver's container; submit with --deploy-mode client");
        }
        return new SparkEngine(
                master.or(() -> Optional.ofNullable(System.getProperty("spark.master")))
                        .orElseThrow(
                                () -> new BadInputException(
                                        "--engine spark needs --master, such as spark://host:7077 or local[4], unless spark-submit starts it")));
    }
}
