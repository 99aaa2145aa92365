import java.util.Arrays;
import java.util.function.DoubleSupplier;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Prints one core's peak multiply-adds a second, and the doubles a second that it reads from 1 MB, for compare.py. */
public class CoreLimits {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int STEPS = 20_000;
    /** The size of the rows that a search of sixty days passes over. */
    private static final double[] MEMORY = new double[1 << 17];

    private static final double[] SINK = new double[LANES];

    public static void main(String[] args) {
        Arrays.fill(MEMORY, 0.5);
        System.out.println("multiply-adds " + fastest(CoreLimits::multiplyAdds));
        System.out.println("reads " + fastest(CoreLimits::reads));
    }

    private static double fastest(DoubleSupplier work) {
        double best = 0;
        for (long end = System.nanoTime() + 4_000_000_000L; System.nanoTime() < end; ) {
            long start = System.nanoTime();
            best = Math.max(best, work.getAsDouble() * 1e9 / (System.nanoTime() - start));
        }
        return best;
    }

    /** Eight independent chains keep both fused multiply-add units full. */
    private static double multiplyAdds() {
        DoubleVector half = DoubleVector.fromArray(SPECIES, MEMORY, 0);
        DoubleVector a = half.add(1), b = half.add(2), c = half.add(3), d = half.add(4);
        DoubleVector e = half.add(5), f = half.add(6), g = half.add(7), h = half.add(8);
        for (int i = 0; i < STEPS; i++) {
            a = a.fma(half, half);
            b = b.fma(half, half);
            c = c.fma(half, half);
            d = d.fma(half, half);
            e = e.fma(half, half);
            f = f.fma(half, half);
            g = g.fma(half, half);
            h = h.fma(half, half);
        }
        a.add(b).add(c).add(d).add(e).add(f).add(g).add(h).intoArray(SINK, 0);
        return 8.0 * STEPS * LANES;
    }

    private static double reads() {
        DoubleVector a = DoubleVector.zero(SPECIES), b = a, c = a, d = a;
        for (int i = 0; i < MEMORY.length; i += 4 * LANES) {
            a = a.add(DoubleVector.fromArray(SPECIES, MEMORY, i));
            b = b.add(DoubleVector.fromArray(SPECIES, MEMORY, i + LANES));
            c = c.add(DoubleVector.fromArray(SPECIES, MEMORY, i + 2 * LANES));
            d = d.add(DoubleVector.fromArray(SPECIES, MEMORY, i + 3 * LANES));
        }
        a.add(b).add(c).add(d).intoArray(SINK, 0);
        return MEMORY.length;
    }
}
