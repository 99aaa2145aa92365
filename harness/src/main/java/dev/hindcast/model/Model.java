package dev.hindcast.model;

import dev.hindcast.series.History;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Target;
import java.util.Optional;

/**
 * A forecasting method. One instance serves every location and origin, on several threads at once, so it holds its
 * settings and nothing else: a forecast depends only on the history and the request.
 *
 * <p>To use your own, give it a public constructor without arguments, name it in your jar's {@code
 * META-INF/services/dev.hindcast.model.Model}, and run with {@code --plugins}.
 */
public interface Model {
    /** The name that selects this model as a scenario's {@code type}. */
    String type();

    /** One line for {@code hindcast models}. */
    default String description() {
        return getClass().getName();
    }

    /**
     * This model with a scenario's settings. It asks for every setting that it has, on every call: that is how
     * Hindcast learns their names and defaults.
     */
    default Model configure(Settings settings) {
        return this;
    }

    /** Whether it forecasts this daily running total, or daily active cases. */
    default boolean supports(Target target) {
        return true;
    }

    /**
     * Why it cannot forecast a quantity. A model is handed weeks, new counts and levels only if it overrides this to ask
     * for them; {@link History#quantity()} then says which it has.
     */
    default Optional<String> whyUnsupported(Quantity quantity) {
        if (!quantity.isDailyTarget()) {
            return Optional.of("it asks only for daily running totals and active cases");
        }
        return supports(quantity.target()) ? Optional.empty() : Optional.of("it has no method for them");
    }

    /**
     * Whether it may be handed monthly series, for which {@link Quantity#timeStep()} takes the place of {@link
     * Quantity#period()}. Only then is {@link #whyUnsupported} asked about them, and it must accept them too.
     */
    default boolean acceptsMonths() {
        return false;
    }

    /** Why no forecast can be made from this history, such as too few days. It is asked before every forecast. */
    default Optional<String> whyIneligible(History history, Request request) {
        return Optional.empty();
    }

    /**
     * Forecasts the periods that follow the history's last. Hindcast raises a cumulative forecast to the last value seen.
     * An exception costs this origin alone, and its message goes to {@code skipped.csv}.
     */
    Forecast forecast(History history, Request request);
}
