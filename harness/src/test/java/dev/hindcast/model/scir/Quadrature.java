package dev.hindcast.model.scir;

import dev.hindcast.series.History;
import dev.hindcast.series.Measure;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The SCIR posterior by the midpoint rule on a grid in (beta, lambda, p, q), written straight from its definition. */
final class Quadrature {
    private final Map<String, double[]> edges =
            Map.of("beta", edges(160, 1, 1), "lambda", edges(60, 1, 3), "p", edges(50, 5, 3), "q", edges(50, 5, 3));
    private final Map<String, double[]> masses = new HashMap<>();
    private double total;
    private double peaking;

    Quadrature(History history, int first, int confinement) {
        edges.forEach((name, cells) -> masses.put(name, new double[cells.length - 1]));
        int days = history.days() - first;
        double[] logActive = IntStream.range(0, days)
                .mapToDouble(day -> Math.log(history.active(first + day)))
                .toArray();
        IntToDoubleFunction removed = day -> history.total(Measure.CASES, first + day) - history.active(first + day);
        IntToDoubleFunction flow = day -> removed.applyAsDouble(day) - removed.applyAsDouble(day - 1);
        double[] ratios = IntStream.range(1, days)
                .dropWhile(day -> flow.applyAsDouble(day) <= 1)
                .mapToDouble(day -> Math.log(Math.max(1, flow.applyAsDouble(day))) - logActive[day])
                .toArray();
        double[] byLambda = IntStream.range(0, 60)
                .mapToDouble(l -> width("lambda", l)
                        * Math.pow(
                                0.01
                                        + Arrays.stream(ratios)
                                                        .map(r -> Math.pow(r - Math.log(middle("lambda", l)), 2))
                                                        .sum()
                                                / 2,
                                -0.01 - ratios.length / 2.0))
                .toArray();
        for (int p = 0; p < 50; p++) {
            for (int q = 0; q < 50; q++) {
                add(p, q, logActive, confinement, byLambda);
            }
        }
    }

    private void add(int pCell, int qCell, double[] logActive, int confinement, double[] byLambda) {
        double p = middle("p", pCell);
        double q = middle("q", qCell);
        double k = p + q;
        double[] perBeta = new double[logActive.length];
        Arrays.setAll(
                perBeta,
                day -> day <= confinement
                        ? day
                        : p / k * (day - confinement) + q * (1 - Math.exp(-k * (day - confinement))) / (k * k));
        double[] byBeta = masses.get("beta");
        double area = width("p", pCell) * width("q", qCell);
        for (int l = 0; l < byLambda.length; l++) {
            double lambda = middle("lambda", l);
            double sum = 0;
            for (int b = 0; b < byBeta.length; b++) {
                double beta = (b + 0.5) / byBeta.length;
                double squares = 0;
                for (int day = 1; day < logActive.length; day++) {
                    int from = day <= confinement ? 0 : confinement;
                    double residual = logActive[day] - logActive[from] - beta * perBeta[day] + lambda * (day - from);
                    squares += residual * residual;
                }
                double mass = area * byLambda[l] * Math.pow(0.01 + squares / 2, -0.01 - (logActive.length - 1) / 2.0);
                byBeta[b] += mass;
                sum += mass;
                peaking += lambda * k > beta * p ? mass : 0;
            }
            masses.get("lambda")[l] += sum;
            masses.get("p")[pCell] += sum;
            masses.get("q")[qCell] += sum;
            total += sum;
        }
    }

    double cdf(String name, double value) {
        return IntStream.range(0, masses.get(name).length)
                        .mapToDouble(cell -> masses.get(name)[cell]
                                * Math.max(0, Math.min(1, (value - edges.get(name)[cell]) / width(name, cell))))
                        .sum()
                / total;
    }

    double peakProbability() {
        return peaking / total;
    }

    /** Cells that crowd toward 0 as {@code power} grows. */
    private static double[] edges(int cells, double limit, int power) {
        return IntStream.rangeClosed(0, cells)
                .mapToDouble(i -> limit * Math.pow((double) i / cells, power))
                .toArray();
    }

    private double middle(String name, int cell) {
        return edges.get(name)[cell] + width(name, cell) / 2;
    }

    private double width(String name, int cell) {
        return edges.get(name)[cell + 1] - edges.get(name)[cell];
    }
}
