package io.swarf.analysis.model;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Convexity;
import io.swarf.kernel.brep.Face;
import io.swarf.kernel.brep.Loop;
import io.swarf.kernel.cut.Cut;
import io.swarf.kernel.feature.Candidate;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** One chosen feature with its place in the body: its border, its inside corners and the points that outline it. */
public final class ChosenFeature {
    private final int index;
    private final String id;
    private final Candidate candidate;
    private final List<Border> borders = new ArrayList<>();
    private final List<Integer> insideEdges = new ArrayList<>();
    private final List<Vec3> outline = new ArrayList<>();

    private boolean hollow;
    private List<Cut> cuts = List.of();

    ChosenFeature(int index, Candidate candidate, ChosenFeatures chosen) {
        this.index = index;
        this.id = "F" + (index + 1);
        this.candidate = candidate;

        boolean anyOwn = false;
        for (int face : candidate.faces()) {
            anyOwn |= !chosen.isShared(face);
        }
        for (int face : candidate.faces()) {
            // A shared face reaches into the other feature, so it would overstate this one.
            addFace(chosen, face, !anyOwn || !chosen.isShared(face));
        }
    }

    private void addFace(ChosenFeatures chosen, int face, boolean outlines) {
        Aag aag = chosen.aag();
        Solid solid = aag.solid();
        Face shape = solid.face(face);
        hollow |= shape.surface() instanceof Axial && !shape.sameSense();
        for (int edge : solid.edgesOf(face)) {
            int other = aag.leftFace(edge) == face ? aag.rightFace(edge) : aag.leftFace(edge);
            Arc arc = aag.arcOf(edge);
            boolean within = chosen.holds(index, other);
            if (!within) {
                Convexity convexity = arc == null ? Convexity.SMOOTH : arc.convexity();
                borders.add(new Border(edge, face, other, convexity.isConvex(), convexity.isTangent()));
            } else if (arc != null && arc.convexity() == Convexity.CONCAVE && face < other) {
                insideEdges.add(edge);
            }
            if (outlines && (!within || face <= other || chosen.isShared(other))) {
                outline.addAll(solid.edgePoints(edge));
            }
        }
        for (Loop loop : shape.loops()) {
            if (loop.vertex() >= 0) {
                outline.add(solid.vertex(loop.vertex()));
            }
        }
        if (shape.surface() instanceof Sphere || shape.loops().isEmpty()) {
            outline.addAll(solid.samples(face));
        }
    }

    /** The position among the body's features. */
    public int index() {
        return index;
    }

    public String id() {
        return id;
    }

    public Candidate candidate() {
        return candidate;
    }

    public List<Integer> faces() {
        return candidate.faces();
    }

    /** The solids that it removes; none until they are worked out, or where it is left standing. */
    public List<Cut> cuts() {
        return cuts;
    }

    public void setCuts(List<Cut> solids) {
        cuts = List.copyOf(solids);
    }

    public List<Border> borders() {
        return borders;
    }

    /** The sharp concave edges between the feature's own faces. */
    public List<Integer> insideEdges() {
        return insideEdges;
    }

    /** Points along the edges of the feature's faces. */
    public List<Vec3> outline() {
        return outline;
    }

    public boolean is(Trait trait) {
        return candidate.type().is(trait);
    }

    public OptionalDouble size(Dimension dimension) {
        Double value = candidate.dimensions().get(dimension);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    public boolean isHole() {
        return is(Trait.HOLE);
    }

    /** Whether it only breaks or blends an edge that other cuts made. */
    public boolean isEdgeFinish() {
        return is(Trait.EDGE_FINISH);
    }

    /** Whether it encloses air, as a hole, slot or step does and a boss, flat or turned diameter does not. */
    public boolean isDepression() {
        return !isEdgeFinish() && (hollow || !insideEdges.isEmpty());
    }

    /** The range of the outline along a direction. */
    public Interval range(Vec3 direction) {
        return range(outline, direction);
    }

    public static Interval range(List<Vec3> points, Vec3 direction) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < points.size(); i++) {
            double along = points.get(i).dot(direction);
            low = along < low ? along : low;
            high = along > high ? along : high;
        }
        return new Interval(low, high);
    }
}
