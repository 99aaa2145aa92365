package dev.hindcast.input.assembly;

import static java.util.Objects.requireNonNull;

import dev.hindcast.input.layout.Contents;
import dev.hindcast.input.layout.DataOptions;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Quantity.Kind;
import dev.hindcast.series.Quantity.Period;
import dev.hindcast.series.Reports;
import dev.hindcast.series.TargetChoice;
import dev.hindcast.series.WeeklyDates;
import dev.hindcast.text.Wording;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes reports of a file's values, which settles what an absent day or week means. */
record ReportMaker(DataFile file, Optional<DataOptions.Absent> absent, Period period) {
    static ReportMaker of(DataFile file, DataOptions options, TargetChoice choice) {
        boolean weeks = !choice.keepsDays()
                && WeeklyDates.areWeekly(file.locations().values().stream()
                        .flatMap(location -> Stream.ofNullable(location.values().get(file.measure())))
                        .map(values -> file.vintages()
                                ? Arrays.stream(values.days()).distinct().toArray()
                                : values.days())
                        .toList());
        return new ReportMaker(file, options.absent(), weeks ? Period.WEEK : Period.DAY);
    }

    private Reports.Convention convention(Measure measure) {
        Kind kind = requireNonNull(file.kinds().get(measure));
        boolean skipsZeros =
                kind == Kind.NEW && (period == Period.DAY || file.contents().subject() == Contents.Subject.LINE_LIST);
        boolean zero = absent.map(DataOptions.Absent.ZERO::equals).orElse(skipsZeros && !file.vintages());
        return new Reports.Convention(kind, zero, file.vintages());
    }

    /** A suppressed count must stay a gap, so beside one the absent counts are written out as zeros. */
    Reports reports(Measure measure, DatedValues values) {
        Reports.Convention convention = convention(measure);
        if (convention.vintages() || !values.hasUnknown()) {
            return new Reports(values.days(), values.published(), values.values(), convention);
        }
        DatedValues known =
                (convention.absentIsZero() && convention.kind() == Kind.NEW ? withZeros(values) : values).latest();
        return new Reports(
                known.days(), known.days(), known.values(), new Reports.Convention(convention.kind(), false, false));
    }

    private DatedValues withZeros(DatedValues values) {
        DatedValues.Builder filled = new DatedValues.Builder(values.size());
        int step = period.days();
        for (int i = 0; i < values.size(); i++) {
            int day = values.days()[i];
            for (int missed = i == 0 ? day : values.days()[i - 1] + step; missed + step / 2 < day; missed += step) {
                filled.add(missed, missed, 0);
            }
            filled.add(day, day, values.values()[i]);
        }
        return filled.build(false);
    }

    String describe() {
        return describe(file.kind(), period == Period.WEEK) + "; an absent " + Wording.name(period) + " is "
                + (convention(file.measure()).absentIsZero() ? "zero" : "a gap");
    }

    static String describe(Kind kind, boolean weeks) {
        return (weeks ? "weekly " : "daily ")
                + switch (kind) {
                    case TOTAL -> "running totals";
                    case NEW -> "new counts";
                    case LEVEL -> "levels";
                };
    }
}
