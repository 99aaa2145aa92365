package dev.hindcast.report.csv;

import dev.hindcast.model.Forecast;
import dev.hindcast.parallel.InOrder;
import dev.hindcast.report.folder.OutputFile;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.Results;
import dev.hindcast.score.Wis;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Timeline;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The tables with a row for each forecast, parameter or skipped fit. They are streamed, a location at a time. */
public final class AttemptCsv {
    private final CsvText forecasts = new CsvText();
    private final CsvText fits = new CsvText();
    private final CsvText skipped = new CsvText();

    public static void write(Results results, Path folder, int threads) throws IOException {
        int locations = results.locations().size();
        List<String> models = results.withBaseline();
        try (OutputStream forecasts = OutputFile.FORECASTS.createWithHeader(folder);
                OutputStream fits = OutputFile.FITS.createWithHeader(folder);
                OutputStream skipped = OutputFile.SKIPPED.createWithHeader(folder)) {
            InOrder.map(
                    threads,
                    models.size() * locations,
                    index -> new AttemptCsv(results, models.get(index / locations), index % locations),
                    rows -> {
                        rows.forecasts.writeTo(forecasts);
                        rows.fits.writeTo(fits);
                        rows.skipped.writeTo(skipped);
                    });
        }
    }

    private AttemptCsv(Results results, String id, int index) {
        Outcomes outcomes = results.locations().get(index);
        byte[] model = CsvText.cell(id);
        byte[] location = CsvText.cell(outcomes.location());
        List<Attempt> attempts = results.attempts(id, index);
        boolean listed = results.models().contains(id);
        int first = attempts.get(0).origin();
        byte[][] dates = new byte[attempts.get(attempts.size() - 1).origin() + results.horizons() + 1 - first][];
        Timeline timeline = results.timeline();
        Arrays.setAll(dates, i -> CsvText.date(timeline.date(first + i)));
        for (Attempt attempt : attempts) {
            byte[] origin = CsvText.date(timeline.originDate(attempt.origin()));
            if (attempt instanceof Attempt.Skipped skip) {
                skipped.add(model)
                        .add(location)
                        .add(origin)
                        .add(Wording.name(skip.status()))
                        .add(skip.reason())
                        .endRow();
            } else if (listed && attempt instanceof Attempt.Issued issued) {
                Forecast forecast = issued.forecast();
                for (int horizon = 1; horizon <= results.horizons(); horizon++) {
                    if (forecast.has(horizon)) {
                        double outcome = outcomes.on(attempt.origin() + horizon);
                        forecasts
                                .add(model)
                                .add(location)
                                .add(origin)
                                .add(timeline.horizonNumber(horizon))
                                .add(dates[attempt.origin() + horizon - first]);
                        forecasts
                                .add(outcome)
                                .add(forecast, horizon)
                                .add(Wis.of(forecast, horizon, outcome))
                                .endRow();
                    }
                }
                for (Forecast.Parameter parameter : forecast.parameters()) {
                    fits.add(model).add(location).add(origin).add(parameter.name());
                    fits.add(parameter.value())
                            .add(parameter.lower())
                            .add(parameter.upper())
                            .endRow();
                }
            }
        }
    }
}
