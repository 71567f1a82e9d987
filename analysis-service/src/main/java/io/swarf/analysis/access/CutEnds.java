package io.swarf.analysis.access;

import io.swarf.analysis.model.Border;
import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.kernel.brep.Coedge;
import io.swarf.kernel.brep.Loop;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The faces through which a cut enters and at which it ends.
 *
 * <p>Flat neighbours square to the direction come first. Failing those, it is the flats beyond the feature's own chamfer
 * or rounded rim, and then the curved or slanted neighbours at the feature's two ends. Linear in the feature's edges.
 */
final class CutEnds {
    /** A neighbour whose normal has less than this along the direction runs beside the cut. */
    private static final double LEAST_FACING = 0.05;

    private final ChosenFeatures chosen;
    private final Solid solid;
    private final ChosenFeature feature;
    private final double slack;
    private @Nullable Set<Integer> openings;

    CutEnds(ChosenFeatures chosen, ChosenFeature feature, double slack) {
        this.chosen = chosen;
        this.feature = feature;
        this.slack = slack;
        solid = chosen.solid();
    }

    ToolApproach along(Vec3 direction) {
        List<Integer> entry = flatNeighbours(direction);
        return new ToolApproach(
                direction, entry.isEmpty() ? obliqueNeighbours(direction) : entry, end(direction), null);
    }

    private List<Integer> end(Vec3 direction) {
        Vec3 down = direction.negated();
        List<Integer> exit = flatNeighbours(down);
        if (!exit.isEmpty()) {
            return exit;
        }
        double bottom = feature.range(direction).min();
        List<Integer> floors = deepestFloors(direction);
        if (!floors.isEmpty() && chosen.cornerOf(floors.get(0)).dot(direction) <= bottom + slack) {
            return floors;
        }
        exit = obliqueNeighbours(down);
        if (!exit.isEmpty()) {
            return exit;
        }
        return floors.isEmpty() ? slopesAtBottom(direction, bottom) : floors;
    }

    private List<Integer> flatNeighbours(Vec3 normal) {
        List<Integer> faces = new ArrayList<>();
        for (Border border : feature.borders()) {
            if (chosen.looksAlong(border.outside(), normal)) {
                faces.add(border.outside());
            }
        }
        return faces.isEmpty() ? flatsBeyondRim(normal) : faces;
    }

    private List<Integer> flatsBeyondRim(Vec3 normal) {
        List<Integer> faces = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (Border border : feature.borders()) {
            int[] owners = chosen.ownersOf(border.outside());
            if (!border.convex() || owners.length == 0) {
                continue;
            }
            ChosenFeature rim = chosen.get(owners[0]);
            if (rim.isEdgeFinish()
                    && (border.tangent() || chosen.isChild(rim, feature))
                    && seen.add(border.outside())) {
                for (int edge : solid.edgesOf(border.outside())) {
                    int beyond = chosen.aag().leftFace(edge) + chosen.aag().rightFace(edge) - border.outside();
                    if (chosen.looksAlong(beyond, normal) && !chosen.holds(feature.index(), beyond)) {
                        faces.add(beyond);
                    }
                }
            }
        }
        return faces;
    }

    /** The neighbours that look along a direction at the feature's far end in that direction. */
    private List<Integer> obliqueNeighbours(Vec3 direction) {
        List<Integer> faces = new ArrayList<>();
        List<Interval> heights = new ArrayList<>();
        double top = feature.range(direction).max();
        double mouth = Double.POSITIVE_INFINITY;
        for (Border border : feature.borders()) {
            // What slopes away from a floor's edge was cut into the floor, and is no way in.
            if (border.convex()
                    && !chosen.looksAlong(border.inside(), direction)
                    && facing(border.outside(), border.edge(), direction) > LEAST_FACING
                    && !piercesFlat(border.edge())) {
                Interval height = ChosenFeature.range(solid.edgePoints(border.edge()), direction);
                faces.add(border.outside());
                heights.add(height);
                mouth = height.max() >= top - slack ? Math.min(mouth, height.min()) : mouth;
            }
        }
        List<Integer> atMouth = new ArrayList<>();
        for (int i = 0; i < faces.size(); i++) {
            if (heights.get(i).max() >= mouth - slack) {
                atMouth.add(faces.get(i));
            }
        }
        return atMouth;
    }

    /** Whether an edge bounds an opening in one of the feature's flats, which another cut made. */
    private boolean piercesFlat(int edge) {
        if (openings == null) {
            openings = new HashSet<>();
            for (int face : feature.faces()) {
                List<Loop> loops = solid.face(face).loops();
                for (int i = 1; i < loops.size() && chosen.planeNormal(face) != null; i++) {
                    for (Coedge coedge : loops.get(i).coedges()) {
                        openings.add(coedge.edge());
                    }
                }
            }
        }
        return openings.contains(edge);
    }

    private double facing(int face, int edge, Vec3 direction) {
        Vec3 normal = chosen.planeNormal(face);
        return (normal != null ? normal : solid.normalAt(face, solid.edge(edge).pointAt(0.5))).dot(direction);
    }

    private List<Integer> deepestFloors(Vec3 direction) {
        List<Integer> floors = new ArrayList<>();
        double deepest = Double.POSITIVE_INFINITY;
        for (int face : feature.faces()) {
            if (chosen.looksAlong(face, direction)) {
                double height = chosen.cornerOf(face).dot(direction);
                if (height < deepest - slack) {
                    floors.clear();
                    deepest = height;
                }
                if (height <= deepest + slack) {
                    floors.add(face);
                }
            }
        }
        return floors;
    }

    /** What stands in for a floor: a drill point, a vee's flanks, a round bottom. */
    private List<Integer> slopesAtBottom(Vec3 direction, double bottom) {
        List<Integer> faces = new ArrayList<>();
        for (int face : feature.faces()) {
            boolean sloping = false;
            double lowest = Double.POSITIVE_INFINITY;
            for (Loop loop : solid.face(face).loops()) {
                lowest = loop.vertex() < 0
                        ? lowest
                        : Math.min(lowest, solid.vertex(loop.vertex()).dot(direction));
            }
            int[] edges = solid.edgesOf(face);
            for (int edge : edges) {
                lowest = Math.min(
                        lowest,
                        ChosenFeature.range(solid.edgePoints(edge), direction).min());
            }
            for (int i = 0; i < edges.length && !sloping && lowest <= bottom + slack; i++) {
                sloping = facing(face, edges[i], direction) > LEAST_FACING;
            }
            if (sloping) {
                faces.add(face);
            }
        }
        return faces;
    }
}
