package dev.hindcast.model.gompertz;

/** How the days of a window are weighted. The weights are not normalised, so the filters' intervals differ in width. */
enum Filter {
    CONSTANT,
    LINEAR,
    PARABOLIC,
    LAST_THREE;

    double[] weights(int days) {
        double[] weights = new double[days];
        for (int i = 1; i <= days; i++) {
            weights[i - 1] = switch (this) {
                case CONSTANT -> 1;
                case LINEAR -> i;
                case PARABOLIC -> (double) i * i;
                case LAST_THREE -> i > days - 3 ? 100 : 1;
            };
        }
        return weights;
    }
}
