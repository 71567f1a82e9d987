package io.swarf.parser.shape;

import io.swarf.kernel.brep.Body;
import io.swarf.kernel.brep.Coedge;
import io.swarf.kernel.brep.Edge;
import io.swarf.kernel.brep.Face;
import io.swarf.kernel.brep.Loop;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.math.Uv;
import io.swarf.kernel.math.Vec3;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * Measures how well a body's geometry agrees with its topology: whether edges end at their vertices and lie on their
 * faces. A body that closes only on paper would get a wrong volume. Edges are sampled, at two points at most, so this
 * finds misplaced and missized geometry but not a local ripple. Linear in the edges.
 */
final class Gaps {
    /** Of the body's size: past this, the faces do not bound one definite volume. */
    private static final double BROKEN_SHARE = 5e-2;
    /** Of the body's size: past this, and past the body's tolerance, measures lose their usual accuracy. */
    private static final double LOOSE_SHARE = 1e-3;
    /** Away from the ends and the middle, where symmetry could hide a fault. */
    private static final double[] SAMPLES = {0.2, 0.7};

    private final Body body;
    private double size;
    private double widest;
    /** Projection onto a freeform surface is a search that can miss, so such a gap never refuses a body. */
    private double widestCertain;

    private int edgeId;
    private int faceId = -1;

    Gaps(Body body) {
        this.body = body;
        Vec3[] samples = new Vec3[body.edges().size() * SAMPLES.length];
        int count = 0;
        for (Edge edge : body.edges()) {
            note(edge.pointAt(0).distance(body.vertices().get(edge.start())), edge, null);
            note(edge.pointAt(1).distance(body.vertices().get(edge.end())), edge, null);
            for (double fraction : SAMPLES) {
                samples[count++] = edge.pointAt(fraction);
            }
        }
        measureSize(samples);
        for (Face face : body.faces()) {
            for (Loop loop : face.loops()) {
                for (Coedge coedge : loop.coedges()) {
                    for (int i = 0; i < SAMPLES.length; i++) {
                        Vec3 sample = samples[coedge.edge() * SAMPLES.length + i];
                        note(distance(sample, face.surface()), body.edges().get(coedge.edge()), face);
                    }
                }
            }
        }
    }

    /** Twice the distance from the samples' centre to the farthest, which does not depend on pose or order. */
    private void measureSize(Vec3[] samples) {
        Vec3 centre = Vec3.ZERO;
        for (Vec3 sample : samples) {
            centre = centre.plus(sample, 1.0 / samples.length);
        }
        for (Vec3 sample : samples) {
            size = Math.max(size, 2 * sample.distance(centre));
        }
    }

    private static double distance(Vec3 point, Surface surface) {
        if (surface instanceof Plane plane) {
            return Math.abs(
                    point.minus(plane.frame().origin()).dot(plane.frame().z()));
        }
        Uv foot = surface.project(point);
        return surface.point(foot.u(), foot.v()).distance(point);
    }

    private void note(double gap, Edge edge, @Nullable Face face) {
        if (face == null || face.surface() instanceof Plane || face.surface() instanceof Axial) {
            widestCertain = Math.max(widestCertain, gap);
        }
        if (gap > widest) {
            widest = gap;
            edgeId = edge.id();
            faceId = face == null ? -1 : face.id();
        }
    }

    boolean isBroken() {
        return isLoose() && widestCertain > BROKEN_SHARE * size;
    }

    boolean isLoose() {
        return widest > LOOSE_SHARE * size && widest > body.tolerance().linear();
    }

    /** The widest gap, in words. */
    String describe() {
        String width = Double.isFinite(widest)
                ? new BigDecimal(widest)
                                .round(new MathContext(3))
                                .stripTrailingZeros()
                                .toPlainString() + " mm"
                : "far";
        return "edge #" + edgeId
                + (faceId < 0 ? " ends " + width + " from its vertex" : " lies " + width + " off face #" + faceId);
    }
}
