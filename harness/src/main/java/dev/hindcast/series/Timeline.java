package dev.hindcast.series;

import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The calendar of a study, and the one place that gives a period its date. Everywhere else a time is the number of a
 * period, so that an origin plus a horizon is a target's time. The number of a day is its epoch day.
 *
 * @param anchors ascending; from each on, periods follow at their usual length. Publishers who restart their weeks every
 *     year need one for each year
 */
public record Timeline(TimeStep period, List<Anchor> anchors, Rounds rounds) implements Serializable {
    public static final Timeline DAILY = new Timeline(TimeStep.DAY, List.of(new Anchor(0, 0)), Rounds.PLAIN);

    /** Month 0 is January 1970. */
    public static final Timeline MONTHLY = new Timeline(TimeStep.MONTH, List.of(new Anchor(0, 30)), Rounds.PLAIN);

    /** A period's number and its date. */
    public record Anchor(int time, int epochDay) implements Serializable {}

    /**
     * How origins and horizons are named, and what can be known at an origin.
     *
     * @param shift the days from the date of an origin's period to the origin's own
     * @param firstHorizon the number that the tables give to the period after the origin's; at most 1
     * @param deadlines the last epoch day whose releases an origin sees, by origin, where that is not its own date
     * @param otherShifts by origin, where it differs: a week whose figures came out on another weekday, or a round of a monthly hub
     */
    public record Rounds(
            int shift, int firstHorizon, Map<Integer, Integer> deadlines, Map<Integer, Integer> otherShifts)
            implements Serializable {
        public static final Rounds PLAIN = new Rounds(0, 1, Map.of());

        public Rounds(int shift, int firstHorizon, Map<Integer, Integer> deadlines) {
            this(shift, firstHorizon, deadlines, Map.of());
        }
    }

    public static Timeline weeksEnding(DayOfWeek day) {
        int first =
                (int) LocalDate.EPOCH.with(TemporalAdjusters.nextOrSame(day)).toEpochDay();
        return new Timeline(TimeStep.WEEK, List.of(new Anchor(0, first)), Rounds.PLAIN);
    }

    /** A week for each of these ascending epoch days, with as many between them as fit. */
    static Timeline weeksDated(int[] days) {
        TimeStep week = TimeStep.WEEK;
        int time = Math.floorDiv(days[0], week.days());
        List<Anchor> anchors = new ArrayList<>(List.of(new Anchor(time, days[0])));
        for (int i = 1; i < days.length; i++) {
            int gap = days[i] - days[i - 1];
            time += Math.max(1, (gap + week.days() / 2) / week.days());
            if (gap % week.days() != 0) {
                anchors.add(new Anchor(time, days[i]));
            }
        }
        return new Timeline(week, List.copyOf(anchors), Rounds.PLAIN);
    }

    public Timeline with(Rounds other) {
        return new Timeline(period, anchors, other);
    }

    public int epochDay(int time) {
        int index = anchors.size() - 1;
        while (index > 0 && anchors.get(index).time() > time) {
            index--;
        }
        Anchor anchor = anchors.get(index);
        return period.plus(anchor.epochDay(), time - anchor.time());
    }

    public LocalDate date(int time) {
        return LocalDate.ofEpochDay(epochDay(time));
    }

    /** The last period that is dated on or before an epoch day. */
    public int lastBy(long epochDay) {
        int index = anchors.size() - 1;
        while (index > 0 && anchors.get(index).epochDay() > epochDay) {
            index--;
        }
        Anchor anchor = anchors.get(index);
        long time = anchor.time() + period.between(anchor.epochDay(), epochDay);
        return (int)
                (index + 1 < anchors.size()
                        ? Math.min(time, anchors.get(index + 1).time() - 1L)
                        : time);
    }

    /** The first period that is dated on or after an epoch day: the one that the day falls in. */
    public int containing(long epochDay) {
        return lastBy(epochDay - 1) + 1;
    }

    /** Whether an epoch day names a period. Any day of a month does. */
    public boolean isDated(int time, int epochDay) {
        return period == TimeStep.MONTH ? containing(epochDay) == time : epochDay(time) == epochDay;
    }

    public LocalDate originDate(int origin) {
        return LocalDate.ofEpochDay(originDay(origin));
    }

    public int originDay(int origin) {
        Integer other =
                rounds.otherShifts().isEmpty() ? null : rounds.otherShifts().get(origin);
        return epochDay(origin) + (other == null ? rounds.shift() : other);
    }

    public int lastOriginBy(LocalDate day) {
        int origin = lastBy(day.toEpochDay() - rounds.shift()) + 1;
        while (originDay(origin) > day.toEpochDay()) {
            origin--;
        }
        return origin;
    }

    public int firstOriginFrom(LocalDate day) {
        return lastOriginBy(day.minusDays(1)) + 1;
    }

    /** The last day whose releases an origin sees. */
    public LocalDate deadline(int origin) {
        return LocalDate.ofEpochDay(deadlineDay(origin));
    }

    int deadlineDay(int origin) {
        Integer day = rounds.deadlines().isEmpty() ? null : rounds.deadlines().get(origin);
        return day == null ? originDay(origin) : day;
    }

    /** The last period that an origin may see, whatever has been published: none from horizon 0 on. */
    int lastSeenAt(int origin) {
        return Math.min(lastBy(deadlineDay(origin)), origin + Math.max(0, -rounds.firstHorizon()));
    }

    /** The first origin after which a period's value, released on an epoch day, has been seen. */
    int firstOriginSeeing(int time, int released) {
        int origin = Math.max(time, lastBy((long) released - rounds.shift()) - 1);
        while (deadlineDay(origin) < released) {
            origin++;
        }
        return origin;
    }

    /** The number in the tables of a horizon that counts from 1. */
    public int horizonNumber(int horizon) {
        return horizon - 1 + rounds.firstHorizon();
    }
}
