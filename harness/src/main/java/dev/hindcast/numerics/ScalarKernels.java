package dev.hindcast.numerics;

/** The kernels in plain Java: the fallback, and the reference for the vector ones. */
final class ScalarKernels implements Kernels {
    @Override
    public int lanes() {
        return 1;
    }

    @Override
    public void exp(double factor, double[] x, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = Elementary.exp(factor * x[i]);
        }
    }

    @Override
    public void log(double[] x, double[] out, int length) {
        for (int i = 0; i < length; i++) {
            out[i] = Elementary.log(x[i]);
        }
    }

    @Override
    public void draw(TruncatedT batch, int length) {
        for (int i = 0; i < length; i++) {
            double low = batch.lows[i];
            double high = batch.highs[i];
            double deviation = batch.deviations[i];
            double mode = Math.min(Math.max(batch.centres[i], low), high);
            // Beyond its centre a normal falls off faster; and a scale far wider than the range only loses digits.
            double narrowed = deviation / (1 + Math.abs(batch.centres[i] - mode) / deviation);
            double scale = TruncatedT.SCALE * Math.min(narrowed, 4 * (high - low));
            double twice = 2 * scale * scale;
            double from = (low - mode) / Math.sqrt(twice + (low - mode) * (low - mode));
            double to = (high - mode) / Math.sqrt(twice + (high - mode) * (high - mode));
            double at = from + batch.uniforms[i] * (to - from);
            double stretch = Math.sqrt(2 / (1 - at * at));
            batch.inverseDensities[i] = scale * (to - from) / 2 * stretch * stretch * stretch;
            batch.values[i] = Math.min(Math.max(mode + scale * at * stretch, low), high);
        }
    }

    @Override
    public void convolve(
            double[] signal, int offset, Taps taps, int reaching, double[] scale, double[] out, int length) {
        int end = Kernels.padded(length);
        // Four sums at a time, so that no addition waits for the one before it.
        for (int j = 0; j < end; j += 4) {
            double sum0 = 0;
            double sum1 = 0;
            double sum2 = 0;
            double sum3 = 0;
            for (int m = 0; m < reaching; m++) {
                double tap = taps.at(m);
                int at = offset + j - m;
                sum0 += signal[at] * tap;
                sum1 += signal[at + 1] * tap;
                sum2 += signal[at + 2] * tap;
                sum3 += signal[at + 3] * tap;
            }
            out[j] = sum0 * scale[j];
            out[j + 1] = sum1 * scale[j + 1];
            out[j + 2] = sum2 * scale[j + 2];
            out[j + 3] = sum3 * scale[j + 3];
        }
    }

    @Override
    public void sumRows(double[] matrix, RowWeights weights, double[] out) {
        for (int column = 0; column < BLOCK; column++) {
            for (int first = 0; first < BLOCK; first += 4) {
                fourSums(matrix, column, weights, first, out);
            }
        }
    }

    private static void fourSums(double[] matrix, int column, RowWeights weights, int first, double[] out) {
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        for (int j = 0; j < weights.count; j++) {
            double value = matrix[weights.rows[j] * BLOCK + column];
            int at = j * BLOCK + first;
            sum0 += value * weights.values[at];
            sum1 += value * weights.values[at + 1];
            sum2 += value * weights.values[at + 2];
            sum3 += value * weights.values[at + 3];
        }
        out[first * BLOCK + column] = sum0;
        out[(first + 1) * BLOCK + column] = sum1;
        out[(first + 2) * BLOCK + column] = sum2;
        out[(first + 3) * BLOCK + column] = sum3;
    }

    @Override
    public void dots(double[] x, double[][] others, int count, int length, DotProducts out) {
        int end = Kernels.padded(length);
        for (int j = 0; j < count; j++) {
            for (int part = 0; part < BLOCK; part++) {
                double sum = 0;
                for (int i = part; i < end; i += BLOCK) {
                    sum += x[i] * others[j][i];
                }
                out.parts[j * BLOCK + part] = sum;
            }
        }
    }
}
