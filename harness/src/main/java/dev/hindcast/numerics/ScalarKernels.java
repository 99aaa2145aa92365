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
    public void convolve(
            double[] signal, int offset, double[] taps, int tapCount, double[] scale, double[] out, int length) {
        int end = Kernels.padded(length);
        // Four sums at a time, so that no addition waits for the one before it.
        for (int j = 0; j < end; j += 4) {
            double sum0 = 0;
            double sum1 = 0;
            double sum2 = 0;
            double sum3 = 0;
            for (int m = 0; m < tapCount; m++) {
                double tap = taps[m];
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
    public double dot(double[] x, double[] y, int length, double[] parts) {
        int end = Kernels.padded(length);
        for (int part = 0; part < BLOCK; part++) {
            double sum = 0;
            for (int i = part; i < end; i += BLOCK) {
                sum += x[i] * y[i];
            }
            parts[part] = sum;
        }
        return Kernels.sumOfParts(parts);
    }
}
