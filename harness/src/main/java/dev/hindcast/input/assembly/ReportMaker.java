package dev.hindcast.input.assembly;

import static java.util.Objects.requireNonNull;

import dev.hindcast.input.layout.Contents;
import dev.hindcast.input.layout.DataOptions;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Quantity.Kind;
import dev.hindcast.series.Reports;
import dev.hindcast.series.TargetChoice;
import dev.hindcast.series.TimeStep;
import dev.hindcast.text.Wording;

/** Makes reports of a file's values, which settles what an absent day or week means. */
record ReportMaker(DataFile file, DataOptions options, PeriodChoice period) {
    static ReportMaker of(DataFile file, DataOptions options, TargetChoice choice) {
        return new ReportMaker(file, options, PeriodChoice.of(file, choice));
    }

    private Reports.Convention convention(Measure measure) {
        Kind kind = requireNonNull(file.kinds().get(measure));
        boolean skipsZeros = kind == Kind.NEW
                && (period.step() == TimeStep.DAY || file.contents().subject() == Contents.Subject.LINE_LIST);
        boolean zero = options.absent()
                .map(DataOptions.Absent.ZERO::equals)
                .orElse(skipsZeros && (!file.vintages() || options.addsRevisions()));
        return new Reports.Convention(kind, zero, file.vintages());
    }

    /** A suppressed count must stay a gap, so beside one the absent counts are written out as zeros. */
    Reports reports(Measure measure, DatedValues written) {
        DatedValues values = period.dated(written, file.vintages());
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
        TimeStep step = period.step();
        for (int i = 0; i < values.size(); i++) {
            int day = values.days()[i];
            for (int missed = i == 0 ? day : step.plus(values.days()[i - 1], 1);
                    missed + step.days() / 2 < day;
                    missed = step.plus(missed, 1)) {
                filled.add(missed, missed, 0);
            }
            filled.add(day, day, values.values()[i]);
        }
        return filled.build(false);
    }

    String describe() {
        return describe(file.kind(), period.step()) + "; an absent " + Wording.name(period.step()) + " is "
                + (convention(file.measure()).absentIsZero() ? "zero" : "a gap")
                + (period.shift() > 0 ? "; weeks are dated by their last day" : "");
    }

    static String describe(Kind kind, TimeStep step) {
        return step.adjective() + " "
                + switch (kind) {
                    case TOTAL -> "running totals";
                    case NEW -> "new counts";
                    case LEVEL -> "levels";
                };
    }
}
