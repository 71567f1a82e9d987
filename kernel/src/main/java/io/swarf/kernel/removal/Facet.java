package io.swarf.kernel.removal;

import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A flat convex polygon, counter-clockwise seen from the air. */
public record Facet(List<Vec3> corners) {
    /** Its normal times its area. */
    public Vec3 areaVector() {
        Vec3 first = corners.get(0);
        Vec3 sum = Vec3.ZERO;
        for (int i = 2; i < corners.size(); i++) {
            sum = sum.plus(corners.get(i - 1).minus(first).cross(corners.get(i).minus(first)), 0.5);
        }
        return sum;
    }

    /** The mean of its corners, which lies within it. */
    public Vec3 centre() {
        Vec3 sum = Vec3.ZERO;
        for (Vec3 corner : corners) {
            sum = sum.plus(corner);
        }
        return sum.times(1.0 / corners.size());
    }

    public Facet reversed() {
        List<Vec3> reversed = new ArrayList<>(corners);
        Collections.reverse(reversed);
        return new Facet(reversed);
    }

    /** What a closed surface of facets encloses. */
    public static double volumeOf(List<Facet> surface) {
        double sum = 0;
        for (Facet facet : surface) {
            sum += facet.centre().minus(surface.get(0).corners.get(0)).dot(facet.areaVector());
        }
        return sum / 3;
    }

    /** The range of its corners' heights above a plane. */
    Interval heights(Vec3 origin, Vec3 normal) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (Vec3 corner : corners) {
            double height = corner.heightAbove(origin, normal);
            least = Math.min(least, height);
            most = Math.max(most, height);
        }
        return new Interval(least, most);
    }

    /** Its part on the side of a plane that the normal points to. It must have corners on both sides. */
    Facet above(Vec3 origin, Vec3 normal) {
        List<Vec3> kept = new ArrayList<>(corners.size() + 1);
        for (int i = 0; i < corners.size(); i++) {
            Vec3 from = corners.get(i);
            Vec3 to = corners.get((i + 1) % corners.size());
            double start = from.heightAbove(origin, normal);
            double end = to.heightAbove(origin, normal);
            if (start >= 0) {
                kept.add(from);
            }
            if (start * end < 0) {
                kept.add(from.plus(to.minus(from), start / (start - end)));
            }
        }
        return new Facet(kept);
    }
}
