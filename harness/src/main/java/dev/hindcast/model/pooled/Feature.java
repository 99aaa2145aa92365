package dev.hindcast.model.pooled;

/** What the learners are told of a series at a time. None depends on its units; most are log ratios. */
enum Feature {
    CONSTANT,
    /** The last week against the one before. */
    GROWTH,
    GROWTH_A_WEEK_AGO,
    GROWTH_TWO_WEEKS_AGO,
    COMMON_GROWTH,
    COMMON_GROWTH_A_WEEK_AGO,
    COMMON_GROWTH_TWO_WEEKS_AGO,
    BREADTH,
    /** The last value against the present level, as are the three averages. */
    LAST_VALUE,
    FAST_AVERAGE,
    MEDIUM_AVERAGE,
    SLOW_AVERAGE,
    /** Products with the series' noise, which let a linear model trust a noisy series less. */
    DOUBTED_GROWTH,
    DOUBTED_LAST_VALUE,
    DOUBTED_FAST_AVERAGE,
    DOUBTED_SLOW_AVERAGE,
    BELOW_PEAK,
    ABOVE_TROUGH,
    ABOVE_MEAN,
    COMMON_ABOVE_MEAN,
    ABOVE_OTHERS,
    BURDEN,
    COMMON_BURDEN,
    POISSON_NOISE,
    NOISE,
    /** The size of the last three weeks' growth, up or down. */
    VOLATILITY,
    /** The logarithm of the spread that is expected before anything is learnt. */
    PRIOR_SPREAD,
    SEASON,
    BORROWED,

    // Of daily data only.
    WEEK_MEDIAN,
    WEEK_GEOMETRIC_MEAN,
    SHARE_OF_ZEROS,
    LAST_ZEROS,
    /** The last three days against the same days a week before. */
    THREE_DAY_GROWTH,
    BACKLOG,
    WEEK_SHARE,
    AGE,

    // Of monthly data only, which also have the share of zeros.
    /** From this month to the month so far ahead, in the series' usual year and in that of all locations. */
    USUAL_GROWTH_1,
    USUAL_GROWTH_2,
    USUAL_GROWTH_3,
    COMMON_USUAL_GROWTH_1,
    COMMON_USUAL_GROWTH_2,
    COMMON_USUAL_GROWTH_3,
    /** How far the coming three months were above normal a year ago. */
    YEAR_AGO,
    /** In least differences, now and as the usual year would have it in two months. */
    LEVEL,
    COMING_LEVEL,
    /** The size of past changes that the usual year does not explain. */
    SCATTER
}
