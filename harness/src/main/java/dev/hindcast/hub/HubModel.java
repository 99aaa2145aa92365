package dev.hindcast.hub;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.model.Model;
import dev.hindcast.model.Request;
import dev.hindcast.model.Settings;
import dev.hindcast.model.external.External;
import dev.hindcast.series.History;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Target;
import dev.hindcast.text.Wording;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** One team's submissions to a forecast hub, replayed as a configured. */
public final class HubModel implements External {
    /** What to do with a forecast whose quantiles cross. */
    private enum Crossing {
        REFUSE,
        SORT
    }

    private final Path folder;
    private final Optional<String> hubTarget;
    private final Optional<Path> names;
    private final Crossing crossing;
    private final Map<Quantity, Submissions> loaded = new ConcurrentHashMap<>();

    public HubModel() {
        this(Path.of(""), Optional.empty(), Optional.empty(), Crossing.REFUSE);
    }

    private HubModel(Path folder, Optional<String> hubTarget, Optional<Path> names, Crossing crossing) {
        this.folder = folder;
        this.hubTarget = hubTarget;
        this.names = names;
        this.crossing = crossing;
    }

    /** A target's name in hub files. */
    public static String targetName(Quantity quantity) {
        String counted = switch (quantity.name()) {
            case "cases", "new-cases", "active" -> "case";
            case "deaths", "new-deaths" -> "death";
            default -> quantity.name();
        };
        String kind = switch (quantity.kind()) {
            case TOTAL -> "cum ";
            case NEW -> "inc ";
            case LEVEL -> quantity.target() == Target.ACTIVE ? "active " : "";
        };
        return (quantity.period() == Quantity.Period.WEEK ? "wk " : "") + kind + counted;
    }

    @Override
    public String type() {
        return "hub";
    }

    @Override
    public String description() {
        return "Forecasts read from a hubverse or COVID-19 Forecast Hub folder.";
    }

    @Override
    public Model configure(Settings settings) {
        Optional<Path> path = settings.path("path", "the folder of one model's CSV files");
        Optional<String> target = settings.text("target", "the hub's name for the scenario's target");
        Optional<Path> locations =
                settings.path("locations", "a CSV file that gives each location code its location_name");
        Crossing chosen = settings.choice("crossing", crossing, "what to do with quantiles that cross");
        if (path.isEmpty() || !Files.isDirectory(path.get())) {
            throw settings.invalid(
                    "path",
                    "must name a folder of hub files"
                            + path.map(p -> ", which " + p + " is not").orElse(""));
        }
        if (target.filter(name -> name.matches("(?i).*\\binc\\b.*")).isPresent()) {
            throw settings.invalid("target", "names new counts, but a scenario's forecasts are of totals");
        }
        return new HubModel(path.get(), target, locations, chosen);
    }

    private Submissions submissions(Quantity target) {
        return loaded.computeIfAbsent(target, key -> Submissions.read(folder, hubTarget, targetName(key), names));
    }

    @Override
    public Inspection inspect(Quantity target) {
        Submissions submissions = submissions(target);
        List<String> notices = new ArrayList<>(submissions.notices());
        long crossed = submissions.all().filter(Submission::crosses).count();
        if (crossed > 0) {
            notices.add("the quantiles cross in " + Wording.count(crossed, "forecast")
                    + (crossing == Crossing.SORT
                            ? ", which are sorted"
                            : ", which are refused; crossing: sort would keep them"));
        }
        return new Inspection(submissions.files(), notices);
    }

    @Override
    public Optional<String> whyIneligible(History history, Request request) {
        return find(history)
                        .filter(submission -> submission.firstHorizon() <= request.horizons() - history.lag())
                        .isEmpty()
                ? Optional.of("the hub has no submission for this location and origin")
                : Optional.empty();
    }

    @Override
    public Forecast forecast(History history, Request request) {
        Submission submission = find(history).orElseThrow();
        Forecast.Builder forecast = Forecast.builder(request.horizons());
        int sorted = 0;
        for (int horizon = 1; horizon <= request.horizons() - history.lag(); horizon++) {
            if (submission.has(horizon)) {
                double[] quantiles = submission.quantiles(horizon);
                sorted += crossing == Crossing.SORT && Levels.sortGiven(quantiles) ? 1 : 0;
                forecast.day(history.lag() + horizon, submission.point(horizon, quantiles), quantiles);
            }
        }
        return (sorted > 0 ? forecast.parameter("sorted_horizons", sorted) : forecast).build();
    }

    private Optional<Submission> find(History history) {
        return submissions(history.quantity()).find(history.location(), history.origin());
    }

    @Override
    public void close() {
        loaded.clear();
    }
}
