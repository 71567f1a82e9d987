package io.swarf.kernel.brep;

import io.swarf.kernel.geometry.Curve;
import io.swarf.kernel.math.IntList;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.trim.TrimmedSurface;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides which way an edge goes round a closed curve. Its vertices leave it open: an arc or the rest of the curve,
 * told apart by one flag that may be wrong; and, from a vertex to itself, a lap either way or nothing. No flag tells
 * the last, which is a speck that the exporter's tolerance closed up, as it does where bores cross.
 *
 * <p>The file's course stands unless a face shows signs of a wrong one. Each edge of such a face is then tried on its
 * other course, which is kept if the faces on both sides show fewer signs. One edge changes at a time, so two wrong arcs
 * that hide each other stay wrong; their face then contradicts its own flags, which {@link Orientation} reports.
 */
final class EdgeCourses {
    /** No valid face encloses nothing or has edges on top of each other. This outweighs a rare sign on both faces. */
    private static final int CERTAIN = 30;

    /** A face wound against its own flag, or a cone round an apex that it has no vertex at. */
    private static final int RARE = 10;

    /**
     * A cusp or a reflex corner. Valid faces have both, but a wrong arc makes them at both its ends and on both its sides,
     * so one alone changes nothing. Reflex corners start a search only on spheres and tori, which show no other sign.
     */
    private static final int CORNER = 1;

    /** Tangents within about 2.5 degrees of one line; exporters fit splines no better than a degree at their ends. */
    private static final double IN_LINE = 0.999;

    /** Each trial traces two faces anew. This many coedges in all keep a body full of false signs quick. */
    private static final int MOST_RETRACED = 200_000;

    private final Draft draft;
    private final Tolerance tolerance;
    private int retraced;

    /** The STEP numbers of the arcs that were sent the other way. */
    final IntList turned = new IntList();

    EdgeCourses(Draft draft, Tolerance tolerance) {
        this.draft = draft;
        this.tolerance = tolerance;
    }

    /** Another course for an edge: the other way round its curve or, for a lap, none at all. */
    private record Change(int edge, boolean drop) {}

    void decide() {
        int[][] facesOf = null;
        BitSet changed = new BitSet();
        for (int face = 0; face < draft.faces.size(); face++) {
            while (hasClosedCurve(face)
                    && signs(face, draft.region(face, tolerance).isOnClosedSurface()) > CORNER) {
                facesOf = facesOf == null ? draft.facesOfEdges() : facesOf;
                Change best = bestChange(face, facesOf, changed);
                if (best == null) {
                    break;
                }
                if (!best.drop()) {
                    turned.add(draft.edges.get(best.edge()).id());
                }
                apply(best, facesOf[best.edge()]);
                changed.set(best.edge());
            }
        }
        if (!changed.isEmpty()) {
            Sewing.dropUnused(draft, draft.edgeUses());
        }
    }

    private boolean hasClosedCurve(int face) {
        for (Loop loop : draft.faces.get(face).loops()) {
            for (Coedge coedge : loop.coedges()) {
                if (draft.edges.get(coedge.edge()).curve().isClosed()) {
                    return true;
                }
            }
        }
        return false;
    }

    private @Nullable Change bestChange(int face, int[][] facesOf, BitSet changed) {
        Change best = null;
        int bestGain = CORNER;
        for (Loop loop : draft.faces.get(face).loops()) {
            for (Coedge coedge : loop.coedges()) {
                int edge = coedge.edge();
                if (changed.get(edge) || retraced > MOST_RETRACED) {
                    continue;
                }
                for (Change change : changesOf(edge, facesOf[edge])) {
                    int gain = gain(change, facesOf[edge]);
                    if (gain > bestGain) {
                        best = change;
                        bestGain = gain;
                    }
                }
            }
        }
        return best;
    }

    /** A lap that is a whole loop cannot be nothing. Where both faces use a lap alike, the fault is in a loop's flag. */
    private List<Change> changesOf(int index, int[] faces) {
        Edge edge = draft.edges.get(index);
        if (!edge.curve().isClosed() || faces.length != 2) {
            return List.of();
        }
        boolean alone = false;
        int balance = 0;
        for (int face : faces) {
            for (Loop loop : draft.faces.get(face).loops()) {
                for (Coedge coedge : loop.coedges()) {
                    if (coedge.edge() == index) {
                        alone |= loop.coedges().size() == 1;
                        balance += coedge.forward() ? 1 : -1;
                    }
                }
                retraced += loop.coedges().size();
            }
        }
        List<Change> changes = new ArrayList<>(2);
        if (!isLap(edge) || balance == 0) {
            changes.add(new Change(index, false));
        }
        if (isLap(edge) && !alone) {
            changes.add(new Change(index, true));
        }
        return changes;
    }

    private int gain(Change change, int[] faces) {
        Edge edge = draft.edges.get(change.edge());
        Face[] kept = {draft.faces.get(faces[0]), draft.faces.get(faces[1])};
        TrimmedSurface[] traced = {draft.region(faces[0], tolerance), draft.region(faces[1], tolerance)};
        int before = signsWithStrayLoops(faces);
        apply(change, faces);
        int after = signsWithStrayLoops(faces);
        draft.edges.set(change.edge(), edge);
        for (int i = 0; i < 2; i++) {
            draft.replace(faces[i], kept[i], traced[i]);
        }
        return before - after;
    }

    /** A hole that is wound like its outer loop starts no search, but tells which end of a bore is at fault. */
    private int signsWithStrayLoops(int[] faces) {
        int signs = 0;
        for (int face : faces) {
            signs += signs(face, true) + RARE * draft.region(face, tolerance).strayLoops().length;
        }
        return signs;
    }

    /** An edge always runs along its curve, so to go the other way its vertices change places and its uses turn round. */
    private void apply(Change change, int[] faces) {
        int index = change.edge();
        Edge edge = draft.edges.get(index);
        if (!isLap(edge)) {
            Interval domain = edge.curve().domain();
            double from = edge.range().max() >= domain.max()
                    ? edge.range().max() - domain.length()
                    : edge.range().max();
            Interval rest =
                    new Interval(from, from + domain.length() - edge.range().length());
            draft.edges.set(
                    index, new Edge(edge.id(), edge.curve(), rest, /* start= */ edge.end(), /* end= */ edge.start()));
        }
        for (int face : faces) {
            List<Loop> loops = new ArrayList<>();
            for (Loop loop : draft.faces.get(face).loops()) {
                List<Coedge> coedges = new ArrayList<>(loop.coedges().size());
                for (Coedge coedge : loop.coedges()) {
                    if (coedge.edge() != index || !change.drop()) {
                        coedges.add(coedge.edge() == index ? coedge.reversed() : coedge);
                    }
                }
                loops.add(new Loop(coedges, loop.vertex()));
            }
            draft.replace(face, draft.faces.get(face).withLoops(loops), null);
        }
    }

    /** How strongly a face suggests that one of its edges takes the wrong course. */
    private int signs(int index, boolean withReflex) {
        Face face = draft.faces.get(index);
        TrimmedSurface region = draft.region(index, tolerance);
        int signs = 0;
        if (!region.isBounded()) {
            signs += CERTAIN;
        } else if (!region.isOnClosedSurface()
                && (region.surroundsPole() || region.measures().area() < 0)) {
            signs += RARE;
        }
        for (Loop loop : face.loops()) {
            List<Coedge> coedges = loop.coedges();
            for (int i = 0; i < coedges.size(); i++) {
                signs += signsAtCorner(face, coedges.get(i), coedges.get((i + 1) % coedges.size()), withReflex);
            }
        }
        return signs;
    }

    /** A hole that touches its face's outline joins it as a lap between two cusps, so those do not count. */
    private int signsAtCorner(Face face, Coedge arriving, Coedge leaving, boolean withReflex) {
        Edge first = draft.edges.get(arriving.edge());
        Edge second = draft.edges.get(leaving.edge());
        if (arriving.edge() == leaving.edge()
                || !(first.curve().isClosed() || second.curve().isClosed())) {
            return 0;
        }
        Vec3 in = heading(arriving, true);
        Vec3 out = heading(leaving, false);
        boolean cusp = in.dot(out) < -IN_LINE;
        boolean lap = isLap(first) || isLap(second);
        boolean shared = (cusp || lap) && (covers(first, second) || covers(second, first));
        boolean reflex = withReflex
                && in.dot(out) < IN_LINE
                && in.cross(out).dot(face.normalAt(draft.vertices.get(draft.startOf(leaving)))) < 0;
        return shared ? CERTAIN : (cusp || reflex) && !lap ? CORNER : 0;
    }

    private Vec3 heading(Coedge coedge, boolean atEnd) {
        Edge edge = draft.edges.get(coedge.edge());
        Vec3 tangent = edge.curve().tangent(edge.range().at(atEnd == coedge.forward() ? 1 : 0));
        return coedge.forward() ? tangent : tangent.negated();
    }

    /** Whether the middle of one edge, well away from its ends, lies on another. */
    private boolean covers(Edge edge, Edge other) {
        double reach = Sewing.REACH * tolerance.linear();
        Vec3 middle = other.pointAt(0.5);
        Curve curve = edge.curve();
        if (!curve.isClosed() || middle.distance(draft.vertices.get(other.start())) < LoopOrder.REACH * reach) {
            return false;
        }
        double t = curve.parameter(middle);
        return curve.point(t).distance(middle) <= reach
                && (edge.range().contains(t)
                        || edge.range().contains(t + curve.domain().length()));
    }

    private static boolean isLap(Edge edge) {
        return edge.start() == edge.end() && edge.curve().isClosed();
    }
}
