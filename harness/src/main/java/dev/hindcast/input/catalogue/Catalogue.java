package dev.hindcast.input.catalogue;

import dev.hindcast.series.Measure;
import java.net.URI;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** The public data sets that a scenario can name, each pinned to a commit and a checksum. */
public final class Catalogue {
    /** A file by its local name. One that cannot be downloaded has no address. */
    public record Pinned(String name, String sha256, Optional<URI> address) {}

    /** A data set: one file with every measure, or else a file for each. */
    public record Entry(
            Optional<Pinned> file, Map<Measure, Pinned> files, OptionalInt year, Optional<String> location) {}

    private static final String JHU =
            "UCLouvain-CBIO/rWSBIM1207/1a345005e3f33da651e22cdbe449ff3338207638/inst/extdata/";
    private static final String SPAIN =
            "mariocastro73/predictability/7ffe60798b2eaef66c0bde9bc86b54472963cc71/datasets/";

    private static final SortedMap<String, Entry> ENTRIES = new TreeMap<>(Map.of(
            "ecdc-2020-04-11",
            single(pin(
                    "ecdc-2020-04-11.csv",
                    "d62c7855c8bbde84440c1e19d05340889361a8f3016ef7ad7c59aba02b21aebf",
                    "Mosl29/PC2/e5aaacf79c6f1a6a223d08e2bcb85c4a8f15d0f3/"
                            + "COVID-19-geographic-disbtribution-worldwide-2020-04-11.csv")),
            "ecdc-2020-12-14",
            single(pin(
                    "ecdc-2020-12-14.xlsx",
                    "690c4607960cbd21ab58f60baefb57d0028d60ee292fe82810c2801e0e5420a7",
                    "gulcinisidogru/covid19-visualization-and-travel-restrictions/"
                            + "ee941c3656a60159817b83c2453600c4df7f48de/"
                            + "COVID-19-geographic-disbtribution-worldwide-2020-12-14.xlsx")),
            "jhu-2020-06",
            threeFiles(
                    pin(
                            "jhu-2020-06-cases.csv",
                            "941d445c6703e9f93c3731744c4eaef437eac77a1777cf56f556caf43f475837",
                            JHU + "covid19-cases.csv"),
                    pin(
                            "jhu-2020-06-deaths.csv",
                            "327a8e70aadca086c21db48364bd6b5e4f98d0b5d8cdb089234e4f68cf994ba8",
                            JHU + "covid19-deaths.csv"),
                    pin(
                            "jhu-2020-06-recovered.csv",
                            "1f9d6ebdfbf78311afa7806227dc6f36257a9142a8accf1d274245d72818008f",
                            JHU + "covid19-recovered.csv")),
            "jhu-vintages-2020",
            single(new Pinned(
                    "jhu-vintages-2020.csv",
                    "d0af9645450e558a74983e0a3351414f199e5f7ceaa7bba6898b82f4fa69618d",
                    Optional.empty())),
            "spain-2020-03-31",
            threeFiles(
                    pin(
                            "spain-2020-03-31-confirmed.csv",
                            "4ae6f6c008cf9ce420fe5f0655d3e9fe086024f46b6d952c49274f287b640e5d",
                            SPAIN + "aut-regions-confirmed-march31.csv"),
                    pin(
                            "spain-2020-03-31-deaths.csv",
                            "382086d54c5f06b9d5c99dc50af4af47a9d1bff030f956d88e89a32c728353c8",
                            SPAIN + "aut-regions-deaths-march31.csv"),
                    pin(
                            "spain-2020-03-31-recovered.csv",
                            "f5eb2540d3737cd4f6b1f5d629a32e0058579edec038fbfa800d222454a1a993",
                            SPAIN + "aut-regions-recovered-march31.csv")),
            "spain-2020-07",
            new Entry(
                    Optional.of(pin(
                            "spain-2020-07.csv",
                            "7cf9eb0c57e651c5d46c9ec236c134c91a28c6dd735933c13ceb9b0b42f5807f",
                            SPAIN + "covid-19-es.csv")),
                    Map.of(),
                    OptionalInt.of(2020),
                    Optional.of("Spain"))));

    private Catalogue() {}

    public static Set<String> names() {
        return Collections.unmodifiableSet(ENTRIES.keySet());
    }

    public static Optional<Entry> find(String name) {
        return Optional.ofNullable(ENTRIES.get(name));
    }

    private static Pinned pin(String name, String sha256, String path) {
        return new Pinned(name, sha256, Optional.of(URI.create("https://raw.githubusercontent.com/" + path)));
    }

    private static Entry single(Pinned file) {
        return new Entry(Optional.of(file), Map.of(), OptionalInt.empty(), Optional.empty());
    }

    private static Entry threeFiles(Pinned cases, Pinned deaths, Pinned recovered) {
        return new Entry(
                Optional.empty(),
                Map.of(Measure.CASES, cases, Measure.DEATHS, deaths, Measure.RECOVERED, recovered),
                OptionalInt.empty(),
                Optional.empty());
    }
}
