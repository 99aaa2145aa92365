package dev.hindcast.model.rt;

import dev.hindcast.model.FitException;
import java.util.ArrayList;
import java.util.List;

/** Fits the segments of the r(t) model in turn, as section 5.4 of the paper does. The basic model has one. */
record RtFitter(SearchSpace space, Registration.Lag lag) {
    private static final int STARTS = 16;

    RtFit fit(Window window, List<SegmentDays> layout) {
        Registration registration = new Registration(lag);
        Infections infections = registration.infections(space.rate(), space.latestStart() + window.days());

        Window firstWindow = window.first(layout.get(0).end());
        List<double[]> starts = new ArrayList<>();
        for (GridSearch.Cell cell : new GridSearch(CurveBank.of(space, lag), space, firstWindow)
                .bestOfEachFamily()
                .subList(0, STARTS)) {
            starts.add(cell.point());
        }
        SegmentError error = new SegmentError(space, infections, registration, firstWindow, 0, Double.NaN);
        // With more segments, a late decline would fall on the days of the second.
        List<LateDecline> declines = layout.size() == 1 ? LateDecline.within(window) : List.of();
        double[] first = new Refinement(space, error, space.lower(), space.upper()).from(starts, declines);
        if (layout.size() > 1) {
            first = declineBefore(layout.get(1).begin(), first, error, starts);
        }
        error.error(first);
        double scale = error.scale();
        if (!(scale > 0)) {
            throw new FitException("no rising r(t) curve comes near the counts");
        }

        List<double[]> points = new ArrayList<>(List.of(first));
        double start = first[SearchSpace.START];
        int t0 = (int) first[SearchSpace.T0];
        for (int segment = 1; segment < layout.size(); segment++) {
            SegmentDays segmentDays = layout.get(segment);
            t0 = Math.max(t0 + 1, (int) Math.round(start + segmentDays.begin()));
            if (segment == 1) {
                infections.setFirst(first, t0);
            } else {
                infections.setLater(points.get(segment - 1), t0);
            }
            infections.keepUntil(t0);
            error = new SegmentError(
                    space.unconstrained(),
                    infections,
                    registration,
                    window.first(segmentDays.end()),
                    segmentDays.begin(),
                    scale);
            points.add(fitLater(error, t0, start));
        }
        return new RtFit(space, lag, window, points, scale);
    }

    /**
     * Eq. 8 has the first decline begin before the second segment does, on day {@code begin} of the counts. A fit that
     * breaks this order is made again, with t0 held before that day's model time and the start from moving back.
     */
    private double[] declineBefore(int begin, double[] first, SegmentError error, List<double[]> starts) {
        double[] lower = space.lower();
        double[] upper = space.upper();
        double latestT0 = Math.max(lower[SearchSpace.T0], (int) Math.round(first[SearchSpace.START] + begin) - 1);
        if (first[SearchSpace.T0] <= latestT0) {
            return first;
        }
        upper[SearchSpace.T0] = latestT0;
        lower[SearchSpace.START] =
                Math.max(lower[SearchSpace.START], Math.min(upper[SearchSpace.START], latestT0 + 1 - begin));
        List<double[]> withFirst = new ArrayList<>(starts);
        withFirst.set(starts.size() - 1, first);
        return new Refinement(space, error, lower, upper).from(withFirst, List.of());
    }

    private double[] fitLater(SegmentError error, int t0, double start) {
        SearchSpace later = space.unconstrained();
        double[] lower = later.lower();
        double[] upper = later.upper();
        lower[SearchSpace.T0] = upper[SearchSpace.T0] = t0;
        lower[SearchSpace.START] = upper[SearchSpace.START] = start;
        if (space.rate() == Rate.STEP) {
            upper[SearchSpace.DAMPING] = 0; // a later step has one level, a
        }
        List<double[]> starts =
                List.of(SearchSpace.point(0.03, 2, t0, 100, start), SearchSpace.point(0.03, 2, t0, 12, start));
        return new Refinement(later, error, lower, upper).from(starts, List.of());
    }
}
