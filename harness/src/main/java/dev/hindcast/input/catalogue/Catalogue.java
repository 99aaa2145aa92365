package dev.hindcast.input.catalogue;

import dev.hindcast.series.Measure;
import java.net.URI;
import java.util.Collections;
import java.util.List;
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

    /**
     * A data set: one file with every measure, or else a file for each.
     *
     * @param laboratories the files of test results by which FluView's file of visits is multiplied
     */
    public record Entry(
            Optional<Pinned> file,
            Map<Measure, Pinned> files,
            List<Pinned> laboratories,
            OptionalInt year,
            Optional<String> location) {}

    private static final String JHU =
            "UCLouvain-CBIO/rWSBIM1207/1a345005e3f33da651e22cdbe449ff3338207638/inst/extdata/";
    private static final String SPAIN =
            "mariocastro73/predictability/7ffe60798b2eaef66c0bde9bc86b54472963cc71/datasets/";
    private static final String FLUVIEW =
            "Emergent-Epidemics/US_influenza_data_1998_09-2019/fa6cddfb8dda2db3aa10f9771a6a70d7a3630831/Data/";

    private static final String DENGUE = "dhis2/climate-health-data/af362d5260c6e7de1739f3d05314a844bd272613/";

    private static final SortedMap<String, Entry> ENTRIES = new TreeMap<>(Map.of(
            "dengue-laos-monthly",
            single(pin(
                    "dengue-laos-monthly.csv",
                    "19488aa1fc4d961ae1a6aeb75b874789576877664fce47713628f497a06fff56",
                    DENGUE + "lao/chap_LAO_admin1_monthly.csv")),
            "dengue-vietnam-monthly",
            single(pin(
                    "dengue-vietnam-monthly.csv",
                    "a36ac87b936bd8ceee8d47eaeb798aae4988b4bfb921d68970096c534ae9b919",
                    DENGUE + "vnm/chap_VNM_admin1_monthly.csv")),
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
            "flusight-2025-06",
            single(pin(
                    "flusight-2025-06.csv",
                    "b79860f077ea484e45f18a8096442723b02d1a62ceb42b13d7d9de7f84ea4e37",
                    "cdcepi/FluSight-forecast-hub/612d57be858e19593656cc7ae7ceeac9206a4c2c/"
                            + "target-data/target-hospital-admissions.csv")),
            "fluview-2010-20",
            new Entry(
                    Optional.of(pin(
                            "fluview-ilinet.csv",
                            "6f79f552564d721bb015d408326dff154c2b8f823b4d2aee0e45f8722e8c790c",
                            FLUVIEW + "ILINet.csv")),
                    Map.of(),
                    List.of(
                            pin(
                                    "fluview-labs-2010-15.csv",
                                    "6af2da46837b478f7a6461a556f7971f0460024a1707b58265f7a38d2a0b813e",
                                    FLUVIEW + "WHO_NREVSS_Combined_prior_to_2015_16.csv"),
                            pin(
                                    "fluview-labs-2015-20.csv",
                                    "997998fb0eb3247f52662e14de7a5b9277432d57966964c99643ab67f37e8632",
                                    FLUVIEW + "WHO_NREVSS_Clinical_Labs.csv")),
                    OptionalInt.empty(),
                    Optional.empty()),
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
                    List.of(),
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
        return new Entry(Optional.of(file), Map.of(), List.of(), OptionalInt.empty(), Optional.empty());
    }

    private static Entry threeFiles(Pinned cases, Pinned deaths, Pinned recovered) {
        return new Entry(
                Optional.empty(),
                Map.of(Measure.CASES, cases, Measure.DEATHS, deaths, Measure.RECOVERED, recovered),
                List.of(),
                OptionalInt.empty(),
                Optional.empty());
    }
}
