package io.swarf.recognition.shape;

import io.swarf.kernel.math.Interval;
import org.jspecify.annotations.Nullable;

/** Tells the chamfers and blends of a profile of revolution from its walls. */
public final class EdgeBreaks {
    /** A mouth cone at least this many times its bore is a countersink. */
    private static final double COUNTERSINK_RATIO = 1.4;

    /** Sizes that were meant to be in one of these ratios may miss it by this much. */
    private static final double RATIO_SLACK = 1e-4;

    /** A chamfer leans at least this far from both of the square faces that it joins; a seal's lead-in has 15°. */
    private static final double LEAST_LEAN = Math.toRadians(14);

    /** Where no bore follows in a circle, a cone must lean this far to be a chamfer and not a tapered hole. */
    private static final double LEAST_LEAN_ALONE = Math.toRadians(25);

    /** The longest leg of an outside chamfer, as a share of the radius: at 45°, and at any other angle. */
    private static final double SQUARE_LEG = 0.5;

    private static final double OBLIQUE_LEG = 0.3;
    private static final double NEARLY_SQUARE = Math.toRadians(1);

    private EdgeBreaks() {}

    public static boolean isBreak(Band band) {
        return (band.kind() == Band.Kind.TORUS && !isDome(band)) || isChamfer(band);
    }

    /** A ring whose arc, up to a quarter turn of it, is longer than the radius at which it is turned. */
    public static boolean isDome(Band band) {
        double radius = Band.arcRadius(band.first().surface());
        if (!(radius > 0) || !band.cover().isFull()) {
            return false;
        }
        double chord = Math.hypot(band.radii().length(), band.heights().length());
        double turn = 2 * Math.asin(Math.min(Math.sqrt(0.5), chord / (2 * radius)));
        return radius * turn > band.radii().max();
    }

    /** The same for a free curve with these extents, which is taken to turn a quarter. */
    public static boolean isDome(Interval radii, Interval heights) {
        return Math.hypot(radii.length(), heights.length()) * Math.sqrt(0.5) * Math.PI / 2 > radii.max();
    }

    public static boolean isChamfer(Band band) {
        double lean = band.halfAngle();
        if (band.kind() != Band.Kind.CONE
                || Math.min(lean, Math.PI / 2 - lean) < LEAST_LEAN
                || !isOutside(band.next())
                || !isOutside(band.previous())) {
            return false;
        }
        if (band.facing() == Band.Facing.OUTWARD) {
            double leg = Math.max(band.radii().length(), band.heights().length());
            boolean square = Math.abs(lean - Math.PI / 4) < NEARLY_SQUARE;
            Band wide = band.neighbour(band.slope() > 0);
            boolean knifeEdge = wide != null && wide.kind() == Band.Kind.FLAT;
            return !knifeEdge
                    && leg
                            <= ((square ? SQUARE_LEG : OBLIQUE_LEG) + RATIO_SLACK)
                                    * band.radii().max();
        }
        Band bore = band.neighbour(band.slope() > 0);
        return !isCountersink(band.radii().max(), band.radii().min())
                && (bore == null ? lean >= LEAST_LEAN_ALONE : bore.kind() != Band.Kind.FLAT);
    }

    public static boolean isCountersink(double mouth, double bore) {
        return mouth >= (COUNTERSINK_RATIO - RATIO_SLACK) * bore;
    }

    private static boolean isOutside(Band.@Nullable Link link) {
        return link == null || link.convexity().isConvex();
    }
}
