package dev.hindcast.model.scir;

/**
 * The {@link ConfinementSums} of every confinement day in turn, from the last back. Moving it a day earlier turns each u
 * into u + 1 and each h into c + g u + (1 - g) h, with c = h(1) and g = 1 - e^(-k), so the new sums follow from the old
 * ones without another pass over the days.
 */
final class EarlierConfinement {
    final ConfinementSums sums;

    private final double[] logActive;
    private final double[] firstRise;
    private final double[] gain;
    private int day;

    // Sums over the days after confinement, named by their terms; y is log I.
    private double days;
    private double u;
    private double uu;
    private double y;
    private double uy;
    private final double[] h;
    private final double[] yh;

    /** Starts on the last day. */
    EarlierConfinement(double[] k, double[] logActive) {
        this.logActive = logActive;
        sums = new ConfinementSums(k);
        day = logActive.length - 1;
        firstRise = new double[k.length];
        gain = new double[k.length];
        h = new double[k.length];
        yh = new double[k.length];
        for (int i = 0; i < k.length; i++) {
            firstRise[i] = ConfinementSums.confinedTime(k[i], 1);
            gain[i] = k[i] * (1 - firstRise[i]);
        }
    }

    void stepBack() {
        if (!Double.isNaN(logActive[day])) {
            days++;
            y += logActive[day];
        }
        day--;
        stepSumsBack();
        uu += 2 * u + days;
        u += days;
        uy += y;
    }

    private void stepSumsBack() {
        double[] hh = sums.hh;
        double[] uh = sums.uh;
        double[] zh = sums.zh;
        double atConfinement = logActive[day];
        for (int i = 0; i < h.length; i++) {
            double c = firstRise[i];
            double g = gain[i];
            double kept = 1 - g;
            double added = c * days + g * u;
            double addedByU = c * u + g * uu;
            double newH = added + kept * h[i];
            double newYh = c * y + g * uy + kept * yh[i];
            hh[i] = c * added + g * addedByU + kept * (2 * (c * h[i] + g * uh[i]) + kept * hh[i]);
            uh[i] = addedByU + kept * uh[i] + newH;
            zh[i] = newYh - atConfinement * newH;
            h[i] = newH;
            yh[i] = newYh;
        }
    }
}
