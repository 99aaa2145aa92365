package example;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Model;
import dev.hindcast.model.Request;
import dev.hindcast.model.Settings;
import dev.hindcast.series.History;
import java.util.Optional;

/** The total keeps growing at its mean rate of the last few days. It gives points only. */
public final class Growth implements Model {
    private final int days;

    public Growth() {
        this(3);
    }

    private Growth(int days) {
        this.days = days;
    }

    @Override
    public String type() {
        return "growth";
    }

    @Override
    public Model configure(Settings settings) {
        return new Growth(settings.integer("days", days, 1, 100, "the days over which the rate is measured"));
    }

    @Override
    public Optional<String> whyIneligible(History history, Request request) {
        return history.days() > days && before(history) > 0 ? Optional.empty() : Optional.of("too few days");
    }

    @Override
    public Forecast forecast(History history, Request request) {
        double rate = StrictMath.log(history.last() / before(history)) / days;
        Forecast.Builder forecast = Forecast.builder(request.horizons()).parameter("rate", rate);
        for (int horizon = 1; horizon <= request.horizons(); horizon++) {
            forecast.day(horizon, history.last() * StrictMath.exp(rate * horizon));
        }
        return forecast.build();
    }

    private double before(History history) {
        return history.value(history.days() - 1 - days);
    }
}
