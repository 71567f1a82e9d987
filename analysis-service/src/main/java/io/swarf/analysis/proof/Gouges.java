package io.swarf.analysis.proof;

import io.swarf.kernel.brep.Edge;
import io.swarf.kernel.cut.Cut;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Box;
import io.swarf.kernel.math.BoxTree;
import io.swarf.kernel.math.EvenSequence;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Hit;
import io.swarf.kernel.solid.Location;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Tells whether a cut enters the part between the points of its {@link SkinPoints}.
 *
 * <p>Where two solids overlap, an edge of one passes through the other, or one lies within the other, or two curved
 * faces bulge into each other. The skin's points find the last. This walks the part's straight edges through the cut,
 * casts rays along the cut's edges, and classifies one point of it.
 */
public final class Gouges {
    /** A straight edge is tried at this many places within the cut's box. */
    private static final int STEPS = 12;

    private static final int TRIES_FOR_INNER_POINT = 64;

    private final Solid solid;
    private final double slack;
    private final List<Vec3> ends = new ArrayList<>();
    private final BoxTree straightEdges;

    public Gouges(Solid solid, double slack) {
        this.solid = solid;
        this.slack = slack;
        for (Edge edge : solid.body().edges()) {
            if (edge.curve() instanceof Line) {
                Collections.addAll(ends, solid.vertex(edge.start()), solid.vertex(edge.end()));
            }
        }
        double[] boxes = BoxTree.emptyBoxes(ends.size() / 2);
        for (int i = 0; i < ends.size(); i++) {
            BoxTree.include(boxes, i / 2, ends.get(i), 0);
        }
        straightEdges = new BoxTree(boxes);
    }

    public boolean isGouging(Cut cut) {
        return isCrossedByEdge(cut) || crossesFace(cut) || liesInMaterial(cut);
    }

    private boolean isCrossedByEdge(Cut cut) {
        Box box = cut.box();
        Frame frame = cut.frame();
        List<Vec3> axes = List.of(frame.x(), frame.y(), frame.z());
        List<Interval> ranges = new ArrayList<>(3);
        for (Vec3 axis : axes) {
            ranges.add(cut.extent(axis).grown(-slack));
        }
        for (int edge : straightEdges.overlapping(box.min(), box.max())) {
            Vec3 start = ends.get(2 * edge);
            Vec3 step = ends.get(2 * edge + 1).minus(start);
            Interval within = new Interval(0, 1);
            for (int i = 0; i < 3 && within.length() > 0; i++) {
                within = within.intersection(ranges.get(i).crossedBy(start.dot(axes.get(i)), step.dot(axes.get(i))));
            }
            for (int i = 0; i < STEPS && within.length() > 0; i++) {
                if (cut.depth(start.plus(step, within.at((i + 0.5) / STEPS)), 2 * slack) > slack) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A wire may stray out of the cut, so only a hit within the cut counts. */
    private boolean crossesFace(Cut cut) {
        List<Vec3> wires = cut.wireFrame(2 * slack);
        for (int i = 0; i < wires.size(); i += 2) {
            Vec3 along = wires.get(i + 1).minus(wires.get(i));
            if (along.length() > slack) {
                for (Hit hit : solid.hits(wires.get(i), along.unit(), along.length())) {
                    if (cut.depth(hit.point(), 2 * slack) > slack) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private boolean liesInMaterial(Cut cut) {
        for (int i = 0; i < TRIES_FOR_INNER_POINT; i++) {
            Vec3 share = EvenSequence.inCube(i);
            Vec3 point = cut.pointOfEnvelope(share.x(), share.y(), share.z());
            if (cut.depth(point, 2 * slack) > slack) {
                return solid.classify(point) == Location.INSIDE;
            }
        }
        for (Vec3 point : cut.wireFrame(2 * slack)) {
            if (cut.depth(point, 2 * slack) > slack) {
                return solid.classify(point) == Location.INSIDE;
            }
        }
        return false;
    }
}
