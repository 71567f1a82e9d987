package io.swarf.analysis.machinability;

import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.kernel.cut.PrismCut;
import io.swarf.kernel.plane.InscribedCircle;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.plane.Region;
import io.swarf.kernel.plane.Span;
import io.swarf.kernel.solid.Solid;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.Trait;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The diameter of the largest end mill that can finish a pocket, slot or passage, sharp corners aside.
 *
 * <p>It is read from the feature's cuts: the least of the corners' diameters, the gaps between facing sides of the
 * contour and its islands, and the circle inside it, all at the narrowest height. A slot that is swept along its length
 * gives its widths instead.
 */
public final class LargestTool {
    private static final int MOST_SPANS_PROBED = 96;
    private static final double[] PROBES = {0.02, 0.5, 0.98};

    /** Sides face each other when the cosine between their normals is below this; others only form a corner. */
    private static final double FACING = -0.95;

    /** The circle inside a polygon is found to this many millimetres. */
    private static final double INSCRIBED = 1e-5;

    private LargestTool() {}

    /** One diameter for each feature; NaN where the question has no sense. */
    public static double[] of(ChosenFeatures chosen) {
        double[] diameters = new double[chosen.all().size()];
        for (ChosenFeature feature : chosen.all()) {
            double least = feature.is(Trait.MILLED_INSIDE) ? within(chosen, feature) : Double.NaN;
            diameters[feature.index()] = least > 0 && Double.isFinite(least) ? least : Double.NaN;
        }
        return diameters;
    }

    private static double within(ChosenFeatures chosen, ChosenFeature feature) {
        double least = feature.size(Dimension.WIDTH).orElse(Double.POSITIVE_INFINITY);
        least = Math.min(least, feature.size(Dimension.FLOOR_WIDTH).orElse(least));
        if (!feature.cuts().isEmpty()
                && feature.cuts().get(0) instanceof PrismCut prism
                && chosen.solid()
                        .tolerance()
                        .parallel(prism.frame().z(), feature.candidate().axis())) {
            List<Span> walls = new ArrayList<>(prism.region().spans());
            walls.removeIf(span -> !isWall(chosen.solid(), prism, span));
            double shrunk = Math.max(0, draftAtFloor(prism));
            least = Math.min(least, Math.min(corners(prism.region(), walls), gaps(walls)) - 2 * shrunk);
            boolean polygon = feature.size(Dimension.SIDES).isPresent()
                    && prism.region().spans().size() != 4;
            if (polygon && prism.region().contours().size() == 1) {
                least = Math.min(least, 2 * InscribedCircle.radius(prism.region(), INSCRIBED) - 2 * shrunk);
            }
        }
        return least;
    }

    /** The inset of the straight part of the wall where it is lowest; a fillet below that takes a radius on the tool. */
    private static double draftAtFloor(PrismCut prism) {
        return prism.wall().stream()
                .filter(span -> !span.isArc())
                .mapToDouble(span -> span.start().x())
                .findFirst()
                .orElse(0);
    }

    /** Whether the part stands behind a span, which is not so where the cut is open. */
    private static boolean isWall(Solid solid, PrismCut prism, Span span) {
        double reach = 100 * solid.tolerance().linear() + prism.insets().length();
        Point2 middle = span.pointAt(0.5).plus(span.tangentAt(0.5).left(), reach);
        Point2 outward = span.tangentAt(0.5).right();
        return solid.firstHit(
                        prism.frame().toWorld(middle.x(), middle.y(), prism.height() / 8),
                        prism.frame().direction(outward.x(), outward.y(), 0),
                        3 * reach)
                != null;
    }

    private static double corners(Region region, List<Span> walls) {
        double least = Double.POSITIVE_INFINITY;
        for (Span span : walls) {
            least = span.bulge() > 0 && span.length() > region.perimeter() / (MOST_SPANS_PROBED * MOST_SPANS_PROBED)
                    ? Math.min(least, 2 * span.radius())
                    : least;
        }
        return least;
    }

    /** The least distance between points of two walls that face each other. */
    private static double gaps(List<Span> walls) {
        double least = Double.POSITIVE_INFINITY;
        int step = 1 + walls.size() / MOST_SPANS_PROBED;
        for (int i = 0; i < walls.size(); i += step) {
            Span from = walls.get(i);
            for (Span to : walls) {
                List<Double> shares =
                        new ArrayList<>(Arrays.stream(PROBES).boxed().toList());
                if (from.bulge() < 0) {
                    // An island is nearest to a wall where it faces that wall.
                    shares.add(from.shareTowards(
                            to.isArc()
                                    ? to.centre().minus(from.centre()).times(-Math.signum(to.bulge()))
                                    : to.tangentAt(0).right()));
                }
                for (double share : shares) {
                    if (share <= 1 && !from.equals(to) && to.distance(from.pointAt(share)) < least) {
                        least = Math.min(
                                least,
                                gap(from.pointAt(share), from.tangentAt(share).left(), to));
                    }
                }
            }
        }
        return least;
    }

    private static double gap(Point2 point, Point2 normal, Span to) {
        double share = to.isArc()
                ? to.shareTowards(point.minus(to.centre()))
                : point.minus(to.start()).dot(to.tangentAt(0)) / to.length();
        if (!(share >= 0 && share <= 1)) {
            return Double.POSITIVE_INFINITY;
        }
        Point2 across = to.pointAt(share).minus(point);
        return across.dot(normal) > 0 && to.tangentAt(share).left().dot(normal) < FACING
                ? across.length()
                : Double.POSITIVE_INFINITY;
    }
}
