package dev.hindcast.simulate;

import dev.hindcast.input.BadInputException;
import dev.hindcast.model.rt.RtCurve;
import dev.hindcast.numerics.Elementary;
import dev.hindcast.series.Measure;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;

/** The equations that can be simulated. Parameters are named as in fits.csv, and day 0 is the file's first. */
public enum Family {
    GOMPERTZ,
    RT,
    SCIR;

    private static final double MOST_PEOPLE = 1e12;
    private static final double MOST_DAYS = 10_000;

    /** The expected running totals on each day. */
    Map<Measure, double[]> totals(Parameters parameters, int days) {
        return new EnumMap<>(
                switch (this) {
                    case GOMPERTZ -> gompertz(parameters, days);
                    case RT -> rt(parameters, days);
                    case SCIR -> scir(parameters, days);
                });
    }

    private static Map<Measure, double[]> gompertz(Parameters parameters, int days) {
        double first = parameters.number("N0", 100, 1, MOST_PEOPLE);
        double a = parameters.number("a", 0.05, 1e-6, 10);
        if (parameters.has("K") && parameters.has("mu0")) {
            throw new BadInputException("give K or mu0, not both: each follows from the other");
        }
        double mu0 = parameters.has("K")
                ? a * Elementary.log(parameters.number("K", first, first, MOST_PEOPLE) / first)
                : parameters.number("mu0", 0.25, 0, 10);
        parameters.derive("mu0", mu0);
        parameters.derive("K", first * Elementary.exp(mu0 / a));
        double[] cases = new double[days];
        Arrays.setAll(cases, day -> first * Elementary.exp(mu0 * (1 - Elementary.exp(-a * day)) / a));
        return Map.of(Measure.CASES, cases);
    }

    private static Map<Measure, double[]> rt(Parameters parameters, int days) {
        double a = parameters.number("a", 0.25, 1e-6, 10);
        double gamma = parameters.number("gamma", 2, 0, 100);
        double t0 = parameters.number("t0", 20, 0, MOST_DAYS);
        RtCurve curve = new RtCurve(
                a,
                gamma,
                t0,
                parameters.number("t1", t0 + 50, t0 + 1, 2 * MOST_DAYS),
                parameters.number("reporting-delay", 2, 0, 30));
        double scale = parameters.number("C", 5, 0, MOST_PEOPLE);
        double fatality = parameters.number("fatality", 0.05, 0, 1);
        return Map.of(Measure.CASES, curve.cases(scale, days), Measure.DEATHS, curve.deaths(scale * fatality, days));
    }

    /** The defaults are those of the paper's Fig. 4, in Spain. */
    private static Map<Measure, double[]> scir(Parameters parameters, int days) {
        ScirEquations equations = new ScirEquations(
                parameters.number("beta", 0.425, 0, 10),
                parameters.number("lambda", 0.021, 0, 10),
                parameters.number("p", 0.007, 0, 10),
                parameters.number("q", 0.062, 0, 10),
                parameters.number("population", 47e6, 1, MOST_PEOPLE));
        double infected = parameters.number("I0", 16, 1, equations.population());
        double confinement = parameters.number("confinement_day", 10, 0, MOST_DAYS);
        if (confinement != Math.rint(confinement)) {
            throw new BadInputException("confinement_day must be a whole number of days from the first");
        }
        return equations.totals(infected, (int) confinement, days);
    }
}
