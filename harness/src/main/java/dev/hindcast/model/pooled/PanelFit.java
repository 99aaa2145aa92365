package dev.hindcast.model.pooled;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.series.History;
import dev.hindcast.series.Quantity;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Everything that is learnt from one panel at one origin, from which each of its locations is forecast. */
final class PanelFit {
    private final List<History> histories;
    private final Examples examples;
    private final Uncertainty uncertainty;
    private final int covariatesUsed;

    /** The histories are those of {@code own}, in its order. */
    PanelFit(List<History> histories, Panel own, List<Panel> borrowed, int horizons, ModelPart without) {
        this.histories = histories;
        List<Indicator> indicators = Indicator.all(histories, own, without);
        Stream<Panel> proxies = without == ModelPart.COVARIATE_HISTORY
                ? Stream.empty()
                : indicators.stream().flatMap(indicator -> indicator.proxy().stream());
        examples = new Examples(own, Stream.concat(borrowed.stream(), proxies).toList(), horizons, without);
        double[][] centres = MedianForecast.predict(examples, without);
        int used = 0;
        if (without != ModelPart.COVARIATE_LEAD) {
            for (Indicator indicator : indicators) {
                used += new IndicatorRegression(examples, centres).correct(indicator) ? 1 : 0;
            }
        }
        covariatesUsed = used;
        uncertainty = new Uncertainty(examples, centres, without);
    }

    Forecast forecast(int location) {
        History history = histories.get(location);
        Examples.Present present = examples.presents().get(location);
        Revision revision = examples.own().revisions().get(location);
        double base = history.quantity().kind() == Quantity.Kind.TOTAL ? history.last() : 0;
        Forecast.Builder forecast = Forecast.builder(examples.horizons());
        for (int index = 0; index < examples.horizons(); index++) {
            int horizon = index;
            double[] quantiles = Arrays.stream(uncertainty.quantiles(horizon, present.row(), revision.variance()))
                    .map(departure -> base + present.prior().outcome(horizon, departure))
                    .toArray();
            forecast.horizon(horizon + 1, quantiles[Levels.MEDIAN], quantiles);
        }
        forecast.parameter("level", present.prior().amount())
                .parameter("revision", revision.factor())
                .parameter("own_rows", examples.ownRows())
                .parameter("borrowed_rows", examples.rows() - examples.ownRows());
        if (!history.covariateNames().isEmpty()) {
            forecast.parameter("leading_covariates", covariatesUsed);
        }
        return forecast.build();
    }
}
