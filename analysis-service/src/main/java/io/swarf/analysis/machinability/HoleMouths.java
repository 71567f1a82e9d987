package io.swarf.analysis.machinability;

import io.swarf.analysis.model.Border;
import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.analysis.model.Vectors;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Figures;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import io.swarf.schema.Finding;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.Trait;
import java.util.ArrayList;
import java.util.List;

/** Finds where a drill would be pushed aside: a hole that enters or leaves on a slope, or that is open along its side. */
final class HoleMouths {
    /** Degrees; makers of twist drills ask for a milled flat on steeper faces. */
    private static final double STEEPEST = 10;

    /** A hole is partial when it is open along this share of its depth. */
    private static final double OPEN_SHARE = 0.25;

    /** A neighbour whose normal has less than this along the hole is a wall beside it, which the drill does not enter. */
    private static final double ALONGSIDE = 0.1;

    /** A rim is whole when it is this many diameters long, seen along the hole; a circle is 3.14. */
    private static final double WHOLE_RIM = 2.5;

    private HoleMouths() {}

    /** {@code entry} is the end from which the hole is drilled. */
    static List<Finding> of(ChosenFeatures chosen, ChosenFeature hole, Vec3 entry) {
        Solid solid = chosen.solid();
        double open = 0;
        for (Border border : hole.borders()) {
            if (border.convex()
                    && solid.edge(border.edge()).curve() instanceof Line line
                    && solid.tolerance().parallel(line.direction(), entry)
                    && !isKeyway(chosen, border)) {
                open = Math.max(open, solid.length(border.edge()));
            }
        }
        List<Integer> faces = Vectors.faceIds(solid, hole.faces());
        if (open > OPEN_SHARE * hole.range(entry).length()) {
            return List.of(new Finding(
                    "PARTIAL_HOLE",
                    hole.id(),
                    faces,
                    null,
                    null,
                    "The hole is open along its side: drill it before that side is cut, or mill it."));
        }
        List<Finding> found = new ArrayList<>();
        double in = slope(chosen, hole, entry);
        if (Limits.passes(in, STEEPEST)) {
            found.add(new Finding(
                    "SLOPED_ENTRY",
                    hole.id(),
                    faces,
                    Figures.rounded(in),
                    STEEPEST,
                    "The drill enters on a slope of " + Math.round(in) + " degrees: mill a flat first."));
        }
        double out = slope(chosen, hole, entry.negated());
        if (Limits.passes(out, STEEPEST)) {
            found.add(new Finding(
                    "SLOPED_EXIT",
                    hole.id(),
                    faces,
                    Figures.rounded(out),
                    STEEPEST,
                    "The drill leaves on a slope of " + Math.round(out) + " degrees: slow its feed there."));
        }
        return found;
    }

    /** A keyway is broached after its bore is made. */
    private static boolean isKeyway(ChosenFeatures chosen, Border border) {
        int[] owners = chosen.ownersOf(border.outside());
        return owners.length > 0 && chosen.get(owners[0]).is(Trait.FORM_TOOL);
    }

    /**
     * The tilt, in degrees, of the mean normal round the rim at one end; 0 where there is no whole rim. A chamfer, or a
     * shaft that the hole crosses on centre, leans equally all round and so has none.
     */
    private static double slope(ChosenFeatures chosen, ChosenFeature hole, Vec3 end) {
        Solid solid = chosen.solid();
        Interval range = hole.range(end);
        Vec3 sum = Vec3.ZERO;
        double length = 0;
        boolean atEnd = false;
        for (Border border : hole.borders()) {
            List<Vec3> points = solid.edgePoints(border.edge());
            Interval heights = ChosenFeature.range(points, end);
            for (int i = 1; i < points.size() && border.convex() && heights.mid() > range.mid(); i++) {
                Vec3 flat = chosen.planeNormal(border.outside());
                Vec3 normal = flat != null
                        ? flat
                        : solid.normalAt(border.outside(), points.get(i).midpoint(points.get(i - 1)));
                if (normal.dot(end) > ALONGSIDE) {
                    double step =
                            points.get(i).minus(points.get(i - 1)).across(end).length();
                    sum = sum.plus(normal, step);
                    length += step;
                    atEnd |= heights.max() >= range.max() - chosen.aag().flatness();
                }
            }
        }
        boolean whole = length > WHOLE_RIM * hole.size(Dimension.DIAMETER).orElseThrow();
        return atEnd && whole ? Math.toDegrees(sum.angle(end)) : 0;
    }
}
