package io.swarf.recognition.graph.type;

import io.swarf.kernel.math.Interval;
import io.swarf.kernel.plane.Point2;
import io.swarf.recognition.graph.cut.SweptVolume;
import io.swarf.recognition.graph.section.Polygon;
import io.swarf.recognition.graph.section.Section;
import io.swarf.recognition.graph.section.Side;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A closed ring of walls: a {@code POCKET} where it has a floor, else a {@code TRIANGULAR_HOLE}, a {@code
 * MULTI_FACET_HOLE} or a {@code CUTOUT}.
 */
final class Enclosure implements SectionType {
    private static final List<Pattern> PATTERNS = List.of(Pattern.ANY_RING);
    private static final double FIRST_TURN = Math.toRadians(4);
    private static final double NEARLY_SMALLEST = 1.1;

    @Override
    public List<Pattern> patterns() {
        return PATTERNS;
    }

    @Override
    public @Nullable Fit fit(SweptVolume cut, List<Side> sides) {
        if (sides.size() == 1 && sides.get(0).isArc()) {
            return null;
        }
        RingProfile profile = RingProfile.of(cut.section(), cut.sweep().angular());
        boolean named = profile != RingProfile.GENERAL && profile != RingProfile.POLYGONAL;
        if (profile == RingProfile.POLYGONAL && sides.size() < 3) {
            return null;
        }
        // Walls that meet only when extended are no evidence of an irregular shape.
        if (!named && cut.section().bridged() && !cut.isBlind()) {
            return null;
        }
        return new Fit(
                named ? Fit.PLAIN : cut.section().bridged() ? Fit.ASSUMED : Fit.UNUSUAL, () -> measure(cut, profile));
    }

    private static Shape measure(SweptVolume cut, RingProfile profile) {
        Section section = cut.section();
        boolean polygon = profile != RingProfile.GENERAL && profile != RingProfile.OBROUND;
        Shape shape;
        if (cut.isBlind()) {
            shape = new Shape(FeatureType.POCKET, "pocket", "A floor inside a closed ring of walls");
        } else if (polygon && section.cornerRadius() == 0) {
            shape = new Shape(
                    profile == RingProfile.TRIANGULAR ? FeatureType.TRIANGULAR_HOLE : FeatureType.MULTI_FACET_HOLE,
                    "passage",
                    "A closed ring of flat walls with no floor");
        } else {
            shape = new Shape(FeatureType.CUTOUT, "cutout", "A closed ring of walls with no floor");
        }
        Polygon outline = cut.outline();
        Point2 direction =
                profile == RingProfile.GENERAL || !section.convex() ? tightestDirection(cut) : longestFlat(section);
        double first = width(cut, direction);
        double second = width(cut, direction.left());
        Interval along = cut.alongSweep();
        shape.profile(profile.name())
                .size(Dimension.LENGTH, Math.max(first, second))
                .size(Dimension.WIDTH, Math.min(first, second))
                .size(Dimension.DEPTH, along.length());
        if (polygon) {
            shape.size(Dimension.SIDES, section.sides().size()).optional(Dimension.SIDE_LENGTH, commonSideLength(cut));
        }
        return shape.at(cut.at(outline.centre(), along.max()), cut.up())
                .swept(cut)
                .removing(cut.area() * along.length());
    }

    /** The outline knows the corners that other cuts took, but only the faces measure a free curve exactly. */
    private static double width(SweptVolume cut, Point2 direction) {
        List<Point2> points = new ArrayList<>(cut.outline().corners());
        for (Side wall : cut.section().walls()) {
            if (wall.kind() == Side.Kind.FREE) {
                return cut.widthAlong(direction);
            }
            wall.addExtremes(direction, points);
        }
        return Polygon.extent(points, direction).length();
    }

    /**
     * The direction of a flat wall, as a drawing would take it, where the rectangle along that is nearly the smallest.
     * Otherwise it is sought on the true curves, since chords only come near it.
     */
    private static Point2 tightestDirection(SweptVolume cut) {
        Polygon hull = Polygon.hull(cut.outline().corners());
        Point2 best = hull.tightestDirection(cut.sweep().slack());
        Point2 alongFlat = null;
        double leastAlongFlat = NEARLY_SMALLEST * hull.rectangleArea(best);
        for (Side wall : cut.section().walls()) {
            if (wall.isFlat() && hull.rectangleArea(wall.entry()) < leastAlongFlat) {
                alongFlat = wall.entry();
                leastAlongFlat = hull.rectangleArea(alongFlat);
            }
        }
        if (alongFlat != null) {
            return alongFlat;
        }
        double least = width(cut, best) * width(cut, best.left());
        for (double step = FIRST_TURN; step > cut.sweep().angular(); step /= 2) {
            double around = best.angle();
            for (Point2 tried : List.of(Point2.polar(around - step), Point2.polar(around + step))) {
                double area = width(cut, tried) * width(cut, tried.left());
                if (area < least) {
                    least = area;
                    best = tried;
                }
            }
        }
        return best;
    }

    private static Point2 longestFlat(Section section) {
        Point2 direction = section.sides().get(0).entry();
        double longest = -1;
        for (Side side : section.sides()) {
            if (side.isFlat() && side.start().distance(side.end()) > longest) {
                longest = side.start().distance(side.end());
                direction = side.entry();
            }
        }
        return direction;
    }

    /** The length from corner to corner where all sides have the same, else 0. */
    private static double commonSideLength(SweptVolume cut) {
        List<Side> sides = cut.section().sides();
        double common = 0;
        for (int i = 0; i < sides.size(); i++) {
            Side side = sides.get((i + 1) % sides.size());
            double length = sides.get(i).cornerWith(side).distance(side.cornerWith(sides.get((i + 2) % sides.size())));
            if (i > 0 && !(Math.abs(length - common) <= cut.sweep().slack())) {
                return 0;
            }
            common = length;
        }
        return common;
    }
}
