package dev.hindcast.hub;

import dev.hindcast.hub.submission.Prediction;
import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.model.Model;
import dev.hindcast.model.Request;
import dev.hindcast.model.Settings;
import dev.hindcast.model.external.External;
import dev.hindcast.series.History;
import dev.hindcast.series.Quantity;
import dev.hindcast.text.Wording;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** One team's submissions to a forecast hub, replayed as a model on the scenario's own data. */
public final class HubModel implements External {
    /** What to do with a forecast whose quantiles cross. */
    private enum Crossing {
        REFUSE,
        SORT
    }

    private final ModelFolder folder;
    private final Crossing crossing;
    private final Map<Quantity, ModelSubmissions> loaded = new ConcurrentHashMap<>();

    public HubModel() {
        this(new ModelFolder(Path.of(""), Optional.empty(), Optional.empty()), Crossing.REFUSE);
    }

    private HubModel(ModelFolder folder, Crossing crossing) {
        this.folder = folder;
        this.crossing = crossing;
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
        Optional<Path> path = settings.path("path", "the folder of one model's CSV or Parquet files");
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
        return new HubModel(new ModelFolder(path.get(), target, locations), chosen);
    }

    @Override
    public Optional<String> whyUnsupported(Quantity quantity) {
        return folder.target().flatMap(name -> TargetNames.whyNot(name, quantity));
    }

    private ModelSubmissions submissions(Quantity target) {
        return loaded.computeIfAbsent(target, folder::read);
    }

    @Override
    public Inspection inspect(Quantity target) {
        ModelSubmissions submissions = submissions(target);
        List<String> notices = new ArrayList<>(submissions.notices());
        long crossed = submissions.countCrossing();
        if (crossed > 0) {
            notices.add("the quantiles cross in " + Wording.count(crossed, "forecast")
                    + (crossing == Crossing.SORT
                            ? ", which are sorted"
                            : ", which are refused; crossing: sort would keep them"));
        }
        return new Inspection(submissions.files(), notices);
    }

    /**
     * What does not fit between the submissions and the data.
     *
     * @param locations all that the data have
     * @param origins the histories that will be forecast from
     */
    public List<String> compare(Quantity target, Set<String> locations, Stream<History> origins, int horizons) {
        ModelSubmissions submissions = submissions(target);
        List<String> notices = new ArrayList<>();
        SortedSet<String> unmatched = submissions.codesNotAmong(locations);
        if (!unmatched.isEmpty()) {
            notices.add("not scored, as they match no location of the data"
                    + folder.locations()
                            .map(file -> ", by themselves or through " + file.getFileName())
                            .orElse(" (locations can name a file that does)")
                    + ": " + Wording.count(unmatched.size(), "code") + ", " + Wording.some(unmatched, 8));
        }
        boolean total = target.kind() == Quantity.Kind.TOTAL;
        long used = 0;
        long raised = 0;
        long wholly = 0;
        for (History history : (Iterable<History>) origins::iterator) {
            double floor = total ? history.last() : 0;
            for (Prediction prediction :
                    submissions.at(history, history.lag() + horizons).values()) {
                used++;
                raised += prediction.goesBelow(floor) ? 1 : 0;
                wholly += prediction.point(prediction.quantiles()) < floor / 2 ? 1 : 0;
            }
        }
        if (raised > 0) {
            notices.add(Wording.count(raised, "forecast") + " of " + used
                    + (total ? " raised to the last total, in whole or in part" : " clipped at 0")
                    + (total && 2 * wholly > used
                            ? "; most are below half of it, so they may be new counts: see target: new-cases"
                            : ""));
        }
        if (used == 0) {
            notices.add("none of its forecasts is for an origin, location and date of this scenario; "
                    + submissions.describeDates());
        }
        return notices;
    }

    @Override
    public Optional<String> whyIneligible(History history, Request request) {
        return submissions(history.quantity()).at(history, request.horizons()).isEmpty()
                ? Optional.of("the hub has no submission for this location and origin")
                : Optional.empty();
    }

    @Override
    public Forecast forecast(History history, Request request) {
        Forecast.Builder forecast = Forecast.builder(request.horizons());
        int sorted = 0;
        for (Map.Entry<Integer, Prediction> horizon :
                submissions(history.quantity()).at(history, request.horizons()).entrySet()) {
            double[] quantiles = horizon.getValue().quantiles().clone();
            sorted += crossing == Crossing.SORT && Levels.sortGiven(quantiles) ? 1 : 0;
            forecast.day(horizon.getKey(), horizon.getValue().point(quantiles), quantiles);
        }
        return (sorted > 0 ? forecast.parameter("sorted_horizons", sorted) : forecast).build();
    }

    @Override
    public void close() {
        loaded.clear();
    }
}
