package io.swarf.recognition.shape;

import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Ties;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.plane.Contour;
import io.swarf.kernel.plane.ConvexHull;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.plane.Span;
import io.swarf.recognition.Proposal;
import io.swarf.schema.type.Dimension;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The profile and sizes of a closed contour, as a drawing gives them: corner radii do not change the profile, and a
 * contour with corner reliefs is measured between its walls.
 *
 * @param along the direction of one side of the rectangle round it
 * @param sides 0 unless it is a polygon, as is {@code sideLength} unless they are equal
 * @param cornerRadius the least radius that rounds or relieves a corner, or 0
 */
public record ContourShape(
        String profile,
        Point2 along,
        Point2 centre,
        double length,
        double width,
        int sides,
        double sideLength,
        double cornerRadius,
        boolean relieved) {
    public static final String GENERAL = "GENERAL";
    public static final String OBROUND = "OBROUND";
    public static final String POLYGONAL = "POLYGONAL";

    /** Walls that a CAD system fitted to each other still count as tangent within this angle. */
    public static final double TANGENT = Math.toRadians(1);

    /** A relief's circle passes this near to its corner, in radii; a drilled one holds it. */
    private static final double RELIEF_REACH = 1.1;

    /** A drawing takes its sizes along a flat wall if the rectangle there is within this factor of the smallest. */
    private static final double NEARLY_SMALLEST = 1.1;

    private static final double FIRST_TURN = Math.toRadians(4);
    private static final int MOST_FLATS_TRIED = 64;

    /** {@code contour} runs anticlockwise. */
    public static ContourShape of(Contour contour, Tolerance tolerance) {
        List<Span> flats = new ArrayList<>();
        double radius = Double.POSITIVE_INFINITY;
        boolean polygon = true;
        boolean relieved = false;
        for (int i = 0; i < contour.spans().size(); i++) {
            Span span = contour.span(i);
            if (!span.isArc()) {
                flats.add(span);
            } else if (isRounding(contour, i) || isRelief(contour, i)) {
                relieved |= !isRounding(contour, i);
                radius = span.bulge() > 0 ? Math.min(radius, span.radius()) : radius;
            } else {
                polygon = false;
            }
        }
        radius = Double.isFinite(radius) ? radius : 0;
        if (!polygon || flats.size() < 3) {
            boolean obround = isObround(contour, flats, tolerance);
            return measured(
                    obround ? OBROUND : GENERAL,
                    contour,
                    obround ? flats.get(0).tangentAt(0) : tightest(contour, flats, tolerance),
                    0,
                    0,
                    radius,
                    false);
        }
        List<Point2> corners = new ArrayList<>();
        for (int i = 0; i < flats.size(); i++) {
            corners.add(corner(flats.get(i), flats.get((i + 1) % flats.size())));
        }
        Contour sharp = Contour.polygon(corners);
        boolean convex = true;
        boolean equiangular = true;
        boolean equilateral = true;
        for (int i = 0; i < corners.size(); i++) {
            convex &= sharp.turnAfter(i) > 0;
            equiangular &= Math.abs(sharp.turnAfter(i) - 2 * Math.PI / corners.size()) <= 2 * tolerance.angular();
            equilateral &= Math.abs(sharp.span(i).length() - sharp.span(0).length()) <= 4 * tolerance.linear();
        }
        String profile = switch (corners.size()) {
            case 3 -> "TRIANGULAR";
            case 4 -> equiangular ? "RECTANGULAR" : POLYGONAL;
            case 6 -> equiangular ? "HEXAGONAL" : POLYGONAL;
            default -> POLYGONAL;
        };
        Span longest = Collections.max(sharp.spans(), Comparator.comparingLong(span -> Ties.rank(span.length())));
        Contour outline = relieved ? sharp : contour;
        return measured(
                profile,
                outline,
                convex ? longest.tangentAt(0) : tightest(outline, flats, tolerance),
                corners.size(),
                equilateral ? longest.length() : 0,
                radius,
                relieved);
    }

    /** Whether a name tells its whole shape. */
    public boolean isPlain() {
        return !profile.equals(GENERAL) && !profile.equals(POLYGONAL);
    }

    /** Adds its profile and sizes, as they are when every wall has moved outwards by {@code growth}. */
    public Proposal describe(Proposal proposal, double growth) {
        return proposal.profile(profile)
                .size(Dimension.LENGTH, length + 2 * growth)
                .size(Dimension.WIDTH, width + 2 * growth)
                .optional(Dimension.SIDES, sides)
                .optional(
                        Dimension.SIDE_LENGTH, sideLength > 0 ? sideLength + 2 * growth * Math.tan(Math.PI / sides) : 0)
                .optional(Dimension.CORNER_RADIUS, cornerRadius > 0 ? cornerRadius + growth : 0);
    }

    private static ContourShape measured(
            String profile,
            Contour outline,
            Point2 along,
            int sides,
            double sideLength,
            double radius,
            boolean relieved) {
        Interval first = outline.extent(along);
        Interval second = outline.extent(along.left());
        Point2 centre = along.times(first.mid()).plus(along.left(), second.mid());
        return new ContourShape(
                profile,
                along,
                sides > 0 && !profile.equals(POLYGONAL) ? mean(outline) : centre,
                Math.max(first.length(), second.length()),
                Math.min(first.length(), second.length()),
                sides,
                sideLength,
                radius,
                relieved);
    }

    private static Point2 mean(Contour contour) {
        Point2 sum = new Point2(0, 0);
        for (Span span : contour.spans()) {
            sum = sum.plus(span.start(), 1.0 / contour.spans().size());
        }
        return sum;
    }

    private static boolean isRounding(Contour contour, int index) {
        return isBetweenFlats(contour, index)
                && Math.abs(contour.span(index).sweep()) < Math.PI - TANGENT
                && Math.abs(contour.turnAfter(index - 1)) < TANGENT
                && Math.abs(contour.turnAfter(index)) < TANGENT;
    }

    /** A hollow arc that a tool cut past an inside corner, so that a sharp one fits in. */
    private static boolean isRelief(Contour contour, int index) {
        Span arc = contour.span(index);
        Span before = contour.span(index - 1);
        Span after = contour.span(index + 1);
        return isBetweenFlats(contour, index)
                && arc.sweep() > Math.PI / 2
                && before.tangentAt(1).cross(after.tangentAt(0)) > Math.sin(Math.PI / 8)
                && corner(before, after).distance(arc.centre()) <= RELIEF_REACH * arc.radius()
                && arc.radius() < Math.max(before.length(), after.length());
    }

    private static boolean isBetweenFlats(Contour contour, int index) {
        return contour.spans().size() > 2
                && !contour.span(index - 1).isArc()
                && !contour.span(index + 1).isArc();
    }

    private static Point2 corner(Span before, Span after) {
        Point2 leaving = after.tangentAt(0);
        double sine = before.tangentAt(1).cross(leaving);
        return Math.abs(sine) < TANGENT * TANGENT
                ? before.end()
                : before.end()
                        .plus(
                                before.tangentAt(1),
                                after.start().minus(before.end()).cross(leaving) / sine);
    }

    private static boolean isObround(Contour contour, List<Span> flats, Tolerance tolerance) {
        boolean smooth = contour.spans().size() == 4 && flats.size() == 2;
        for (int i = 0; i < 4 && smooth; i++) {
            smooth = Math.abs(contour.turnAfter(i)) < TANGENT;
        }
        return smooth
                && Math.abs(flats.get(0).tangentAt(0).cross(flats.get(1).tangentAt(0))) <= 2 * tolerance.angular();
    }

    /** Along a flat wall if that is nearly the best; else it is sought on the arcs, since chords only come near it. */
    private static Point2 tightest(Contour contour, List<Span> flats, Tolerance tolerance) {
        List<Point2> points = new ArrayList<>();
        for (Span span : contour.spans()) {
            for (int i = 0, steps = 1 + (int) (Math.abs(span.sweep()) / FIRST_TURN); i < steps; i++) {
                points.add(span.pointAt((double) i / steps));
            }
        }
        Point2 best = ConvexHull.of(points).leastRectangle().along();
        double least = area(contour, best);
        Point2 alongFlat = null;
        double leastAlongFlat = NEARLY_SMALLEST * least;
        List<Span> longestFirst = new ArrayList<>(flats);
        longestFirst.sort(Comparator.comparingLong(flat -> -Ties.rank(flat.length())));
        for (Span flat : longestFirst.subList(0, Math.min(MOST_FLATS_TRIED, flats.size()))) {
            // The short lines of a fitted curve are no walls.
            if (flat.length() * MOST_FLATS_TRIED > contour.length()
                    && Ties.exceeds(leastAlongFlat, area(contour, flat.tangentAt(0)))) {
                alongFlat = flat.tangentAt(0);
                leastAlongFlat = area(contour, alongFlat);
            }
        }
        for (double step = FIRST_TURN; alongFlat == null && step > tolerance.angular(); step /= 2) {
            for (Point2 tried : List.of(Point2.polar(best.angle() - step), Point2.polar(best.angle() + step))) {
                best = area(contour, tried) < least ? tried : best;
                least = area(contour, best);
            }
        }
        return alongFlat == null ? best : alongFlat;
    }

    private static double area(Contour contour, Point2 along) {
        return contour.extent(along).length() * contour.extent(along.left()).length();
    }
}
