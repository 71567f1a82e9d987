package io.swarf.kernel.revision;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.schema.Feature;
import io.swarf.schema.type.FeatureType;
import io.swarf.schema.type.Trait;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A feature of either revision, with its nodes and its place in the new body's coordinates. */
final class PlacedFeature {
    final Feature feature;
    final FaceMatch.Side side;
    final List<Node> nodes;

    /** Takes this body's coordinates to the new one's. */
    private final Motion toNew;

    /** The new body's stock frame, in this body's coordinates. */
    private final Frame frame;

    private @Nullable Box box;

    /** A box along the new stock's axes. */
    record Box(Vec3 centre, Vec3 halfSize) {
        Vec3 min() {
            return centre.minus(halfSize);
        }

        Vec3 max() {
            return centre.plus(halfSize);
        }
    }

    PlacedFeature(Feature feature, FaceMatch.Side side, Motion toNew, Frame frame) {
        this.feature = feature;
        this.side = side;
        this.toNew = toNew;
        this.frame = frame;
        Set<Node> distinct = new LinkedHashSet<>();
        for (int face : feature.getFaces()) {
            distinct.add(side.nodeWith(face));
        }
        this.nodes = List.copyOf(distinct);
    }

    boolean isUnchanged() {
        for (Node node : nodes) {
            if (!side.isUnchanged(node)) {
                return false;
            }
        }
        return true;
    }

    double area() {
        double area = 0;
        for (int face : feature.getFaces()) {
            area += side.aag.solid().area(side.indexOf(face));
        }
        return area;
    }

    Box box() {
        if (box == null) {
            Interval x = extent(frame.x());
            Interval y = extent(frame.y());
            Interval z = extent(frame.z());
            box = new Box(new Vec3(x.mid(), y.mid(), z.mid()), new Vec3(x.length(), y.length(), z.length()).times(0.5));
        }
        return box;
    }

    /** The middle of its box. Unlike its origin, that does not depend on which mouth a recognizer chose. */
    Vec3 centre() {
        return toNew.point(frame.toWorld(box().centre()));
    }

    Vec3 axis() {
        List<Double> axis = feature.getAxis();
        return axis.size() == 3 ? toNew.direction(new Vec3(axis.get(0), axis.get(1), axis.get(2))) : Vec3.ZERO;
    }

    /** Whether an edit could turn one into the other: the same type, through or blind, or two round holes. */
    boolean isKinOf(PlacedFeature other) {
        return withoutEnd().equals(other.withoutEnd())
                || (FeatureType.has(feature, Trait.HOLE) && FeatureType.has(other.feature, Trait.HOLE));
    }

    private String withoutEnd() {
        return FeatureType.named(feature.getType())
                .map(type -> type.blind().publicName())
                .orElse(feature.getType());
    }

    private Interval extent(Vec3 direction) {
        Interval all = Interval.EMPTY;
        for (int face : feature.getFaces()) {
            all = all.union(side.aag.solid().extent(side.indexOf(face), direction));
        }
        double base = frame.origin().dot(direction);
        return new Interval(all.min() - base, all.max() - base);
    }
}
