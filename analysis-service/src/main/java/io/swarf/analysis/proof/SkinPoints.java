package io.swarf.analysis.proof;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.brep.Edge;
import io.swarf.kernel.cut.Cut;
import io.swarf.kernel.cut.PrismCut;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.math.Box;
import io.swarf.kernel.math.BoxTree;
import io.swarf.kernel.math.EvenSequence;
import io.swarf.kernel.math.IntList;
import io.swarf.kernel.math.Uv;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Location;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Points on a body's faces, by which cuts are judged: a cut makes the points that it touches, and must hold none.
 *
 * <p>Each face has points along its edges and within it, more on a large or a curved one. They are numbered face by
 * face and kept in a tree, so that a cut is compared only with those near it.
 */
public final class SkinPoints {
    /** Points within faces, shared out by area. */
    private static final int BY_AREA = 400;

    private static final int ON_CURVED_FACE = 8;
    private static final int ON_FREE_FACE = 24;
    private static final int FEWEST_WITNESSES = 6;

    /** The slack in millimetres: what contours are fitted to, or this share of a small body, and a share on top. */
    private static final double SLACK = 0.01;

    private static final double SLACK_OF_SMALL_BODY = 1e-3;
    private static final double SLACK_SHARE = 2.5e-5;

    /** Points on a curved edge are at most this share of the body's size apart. */
    private static final double EDGE_STEP = 0.04;

    private final Solid solid;
    private final double slack;
    private final List<Vec3> points = new ArrayList<>();
    private final IntList faces = new IntList();
    private final int[] first;
    private final BitSet onEdge = new BitSet();
    private final BitSet witnesses = new BitSet();
    private final BitSet machined = new BitSet();
    private final BoxTree tree;

    public SkinPoints(Aag aag) {
        solid = aag.solid();
        double size = aag.stock().size().length();
        slack = Math.min(SLACK, SLACK_OF_SMALL_BODY * size) + SLACK_SHARE * size;
        first = new int[solid.body().faces().size() + 1];
        Cut stock = PrismCut.of(aag.stock());
        Solid given = aag.givenBlank();
        for (int face = 0; face < first.length - 1; face++) {
            points.addAll(solid.samples(face));
            int shown = aag.nodeOf(face).onStock() ? 0 : count(face);
            addWithin(face, 0, shown);
            int hidden = points.size();
            addWithin(face, shown, aag.nodeOf(face).onStock() ? 0 : FEWEST_WITNESSES + shown);
            witnesses.set(hidden, points.size());
            int inner = points.size();
            for (int edge : solid.edgesOf(face)) {
                if (!aag.nodeOf(face).onStock() || aag.leftFace(edge) == face) {
                    addAlong(edge, EDGE_STEP * size);
                }
            }
            onEdge.set(inner, points.size());
            first[face + 1] = points.size();
            for (int i = first[face]; i < points.size(); i++) {
                faces.add(face);
                machined.set(
                        i,
                        !aag.nodeOf(face).onStock()
                                && stock.depth(points.get(i), 2 * slack) > slack
                                && (given == null
                                        || (!aag.inBlank(aag.nodeOf(face))
                                                && given.classify(points.get(i)) == Location.INSIDE)));
            }
        }
        double[] boxes = BoxTree.emptyBoxes(points.size());
        for (int i = 0; i < points.size(); i++) {
            BoxTree.include(boxes, i, points.get(i), 0);
        }
        tree = new BoxTree(boxes);
    }

    /** How far a cut may miss a face, or enter it, and still count as making it. */
    public double slack() {
        return slack;
    }

    public Vec3 point(int index) {
        return points.get(index);
    }

    public int faceOf(int index) {
        return faces.get(index);
    }

    public boolean isOnEdge(int index) {
        return onEdge.get(index);
    }

    /** Whether no cut may be shaped after a point, so that it can tell a face that is made from one that is only touched. */
    public boolean isWitness(int index) {
        return witnesses.get(index);
    }

    /** The number of a face's first point; its last lies just before the next face's first. */
    public int first(int face) {
        return first[face];
    }

    /** Whether a point lies below the stock's surface, so that some cut has to make it. */
    public boolean isMachined(int index) {
        return machined.get(index);
    }

    /** The points that a cut makes; null if it holds one, and so enters the part. */
    public int @Nullable [] madeBy(Cut cut) {
        Box box = cut.box().grown(slack);
        IntList made = new IntList();
        for (int index : tree.overlapping(box.min(), box.max())) {
            double depth = cut.depth(points.get(index), 2 * slack);
            if (depth > slack) {
                return null;
            }
            if (depth >= -slack) {
                made.add(index);
            }
        }
        return made.toArray();
    }

    private int count(int face) {
        Surface surface = solid.face(face).surface();
        int curved = surface instanceof Plane || surface instanceof Cylinder
                ? 0
                : surface instanceof Axial ? ON_CURVED_FACE : ON_FREE_FACE;
        return curved + (int) (BY_AREA * solid.area(face) / solid.area());
    }

    private void addWithin(int face, int from, int count) {
        Surface surface = solid.face(face).surface();
        for (int i = from; i < from + count; i++) {
            Uv share = EvenSequence.inSquare(i + 1);
            double u = solid.uRange(face).at(share.u());
            double v = solid.vRange(face).at(share.v());
            if (solid.body().region(face).contains(u, v)) {
                points.add(surface.point(u, v));
            }
        }
    }

    private void addAlong(int index, double step) {
        Edge edge = solid.edge(index);
        int steps = edge.curve() instanceof Line
                ? 2
                : Math.max(1 + solid.edgePoints(index).size() / 2, (int) (solid.length(index) / step));
        for (int i = 0; i <= steps; i++) {
            points.add(edge.pointAt((double) i / steps));
        }
    }
}
