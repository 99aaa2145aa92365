package dev.hindcast.input.layout;

import dev.hindcast.series.Measure;
import java.util.List;
import java.util.Locale;

/** What a column means, and the headers by which it is recognised, the most telling first. */
public enum ColumnRole {
    DATE(
            "date",
            "daterep",
            "datereported",
            "reportdate",
            "day",
            "datetime",
            "timestamp",
            "time",
            "fecha",
            "datum",
            "data"),
    AS_OF("asof", "issuedate", "vintage"),
    LOCATION(
            "location",
            "combinedkey",
            "countriesandterritories",
            "countryregion",
            "country",
            "entity",
            "locationname",
            "county",
            "state",
            "provincestate",
            "province",
            "region",
            "area",
            "areaname",
            "place",
            "city",
            "name"),
    CASES("cases", "totalcases", "cumulativecases", "confirmed", "confirmedcases", "totalconfirmed", "cumcases"),
    DEATHS("deaths", "totaldeaths", "cumulativedeaths", "death", "cumdeaths", "deceased"),
    RECOVERED("recovered", "totalrecovered", "cumulativerecovered", "recoveries"),
    POPULATION("population", "popdata2020", "popdata2019", "popdata2018", "pop");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    public final List<String> headers;

    ColumnRole(String... headers) {
        this.headers = List.of(headers);
    }

    public static ColumnRole of(Measure measure) {
        return valueOf(measure.name());
    }

    /** The role's key under {@code columns}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
