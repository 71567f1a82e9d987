package io.swarf.recognition.rule;

import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Tolerance;
import io.swarf.recognition.shape.Band;
import io.swarf.recognition.shape.EdgeBreaks;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the grooves of a turned profile: narrow stretches where its radius falls and rises again. */
final class Grooves {
    /** A wider neck is a turned diameter of its own: the limits, in radii of its rim and in its depths. */
    private static final double WIDTH_IN_RADII = 1.5;

    private static final double WIDTH_IN_DEPTHS = 20;

    /** A groove's bands and the radius of its lower rim. */
    record Groove(List<Band> bands, Interval heights, double floorRadius, double rimRadius) {}

    private enum Trend {
        FALLING,
        BOTTOM,
        RISING,
        OTHER
    }

    private Grooves() {}

    /** The grooves of an outward run. One wall may be a flat beyond the run, such as the underside of a hexagon head. */
    static List<Groove> of(List<Band> run, Tolerance tolerance) {
        List<Groove> grooves = new ArrayList<>(0);
        int at = 0;
        while (at < run.size()) {
            int from = at;
            while (at < run.size() && trend(run.get(at), tolerance) == Trend.FALLING) {
                at++;
            }
            if (at < run.size() && trend(run.get(at), tolerance) == Trend.BOTTOM) {
                at++;
            }
            while (at < run.size() && trend(run.get(at), tolerance) == Trend.RISING) {
                at++;
            }
            Groove groove = at > from ? groove(run, from, at, tolerance) : null;
            if (groove != null) {
                grooves.add(groove);
            }
            at = Math.max(at, from + 1);
        }
        return grooves;
    }

    /** Without the chamfers and rounds at its ends, which are features of their own. */
    static List<Band> withoutRims(List<Band> bands) {
        int from = 0;
        int to = bands.size();
        while (from < to && isRim(bands.get(from))) {
            from++;
        }
        while (from < to && isRim(bands.get(to - 1))) {
            to--;
        }
        return bands.subList(from, to);
    }

    private static boolean isRim(Band band) {
        return EdgeBreaks.isChamfer(band)
                || (band.kind() == Band.Kind.TORUS && band.first().sameSense());
    }

    private static @Nullable Groove groove(List<Band> run, int from, int to, Tolerance tolerance) {
        List<Band> bands = withoutRims(run.subList(from, to));
        Interval heights = Interval.EMPTY;
        double floor = Double.POSITIVE_INFINITY;
        for (Band band : bands) {
            heights = heights.union(band.heights());
            floor = Math.min(floor, band.radii().min());
        }
        double rim = Math.min(rim(run.get(from), false, from == 0), rim(run.get(to - 1), true, to == run.size()));
        double depth = rim - floor;
        boolean narrow = heights.length() <= Math.min(WIDTH_IN_RADII * rim, WIDTH_IN_DEPTHS * depth);
        return !bands.isEmpty() && Double.isFinite(rim) && depth > tolerance.linear() && narrow
                ? new Groove(bands, heights, floor, rim)
                : null;
    }

    /** How high a groove's side stands; without limit where a flat beyond the run rises from it. */
    private static double rim(Band end, boolean forward, boolean endsRun) {
        Band.Link link = end.link(forward);
        boolean walled = endsRun
                && link != null
                && link.band().kind() == Band.Kind.FLAT
                && link.convexity().isConcave();
        return walled ? Double.POSITIVE_INFINITY : radius(end, forward);
    }

    private static Trend trend(Band band, Tolerance tolerance) {
        double start = radius(band, false);
        double end = radius(band, true);
        if (band.kind() == Band.Kind.CYLINDER || band.radii().min() < Math.min(start, end) - tolerance.linear()) {
            return Trend.BOTTOM;
        }
        if (band.radii().max() > Math.max(start, end) + tolerance.linear()) {
            return Trend.OTHER;
        }
        return end < start ? Trend.FALLING : Trend.RISING;
    }

    private static double radius(Band band, boolean forward) {
        Band.Link link = band.link(forward);
        if (link != null) {
            return link.radius();
        }
        if (band.isStraight()) {
            return band.radiusAt(forward ? band.heights().max() : band.heights().min());
        }
        Band.Link other = band.link(!forward);
        return other != null && other.radius() > band.radii().mid()
                ? band.radii().min()
                : band.radii().max();
    }
}
