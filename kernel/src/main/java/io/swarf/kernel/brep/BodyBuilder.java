package io.swarf.kernel.brep;

import io.swarf.kernel.fit.CurveRecovery;
import io.swarf.kernel.geometry.BSplineCurve;
import io.swarf.kernel.geometry.Circle;
import io.swarf.kernel.geometry.Curve;
import io.swarf.kernel.geometry.Ellipse;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import java.util.BitSet;
import java.util.List;

/**
 * Makes a {@link Body} from topology as exporters write it: finds each edge's range, recovers analytic geometry, sews
 * and orders loops, turns every face to the air and checks that a volume is enclosed. Near linear in the body's size.
 * Faces keep their indexes; edges do too, unless some had to be sewn or were unused. A builder builds once.
 */
public final class BodyBuilder {
    private final String name;
    private final int quantity;
    private final double uncertainty;
    private final Draft draft;

    /** The edges that run against their curves. */
    private final BitSet against = new BitSet();

    /** The edges that are a whole loop. */
    private final BitSet alone = new BitSet();

    private BitSet overruled = new BitSet();
    private int[] turnedArcs = {};

    /** Starts a body from a file that states the given uncertainty in millimetres, or 0. */
    public BodyBuilder(int id, String name, int quantity, double uncertainty) {
        this.name = name;
        this.quantity = quantity;
        this.uncertainty = uncertainty;
        this.draft = new Draft(id);
    }

    /** Adds a vertex and returns its index. */
    public int addVertex(Vec3 point) {
        if (!point.isFinite()) {
            throw Draft.badGeometry("a vertex of body #" + draft.id + " is not at a finite place");
        }
        draft.vertices.add(point);
        return draft.vertices.size() - 1;
    }

    /** Adds an edge from one vertex to another, along its curve if {@code sameSense}, and returns its index. */
    public int addEdge(int id, Curve curve, int start, int end, boolean sameSense) {
        against.set(draft.edges.size(), !sameSense);
        draft.edges.add(new Edge(id, curve, Interval.ALL, sameSense ? start : end, sameSense ? end : start));
        return draft.edges.size() - 1;
    }

    /** Adds a face and returns its index. A coedge is forward where it runs from its edge's start to its end. */
    public int addFace(int id, Surface surface, boolean sameSense, List<Loop> loops) {
        for (Loop loop : loops) {
            if (loop.coedges().size() == 1) {
                alone.set(loop.coedges().get(0).edge());
            }
        }
        draft.faces.add(new Face(id, surface, sameSense, loops));
        return draft.faces.size() - 1;
    }

    /** Adds a shell. Whichever way its faces point, they are turned towards the air. */
    public void addShell(int id, boolean outer, List<Integer> faces) {
        draft.shells.add(new Shell(id, outer, faces));
    }

    /**
     * Normalises and validates what was added.
     *
     * @throws InvalidBodyException if it is not a solid
     */
    public Body build() {
        requireOneShellForEachFace();
        double size = size();
        Tolerance tolerance = Tolerance.of(uncertainty, size);
        boundEdges(tolerance);
        Sewing.close(draft, tolerance);
        LoopOrder.repair(draft, tolerance);
        for (int face = 0; face < draft.faces.size(); face++) {
            draft.faces.set(face, SurfaceNormaliser.normalise(draft.faces.get(face), draft, tolerance));
        }
        EdgeCourses courses = new EdgeCourses(draft, tolerance);
        courses.decide();
        turnedArcs = courses.turned.toArray();
        Orientation orientation = new Orientation(draft, tolerance);
        orientation.normalise(size);
        overruled = orientation.overruled;
        Body body =
                new Body(draft.id, name, quantity, tolerance, draft.vertices, draft.edges, draft.faces, draft.shells);
        for (int face = 0; face < draft.faces.size(); face++) {
            body.remember(face, draft.region(face, tolerance));
        }
        return body;
    }

    /** After {@link #build}, the indexes of the faces whose own sense flags were at odds with their geometry. */
    public BitSet overruledFaces() {
        return overruled;
    }

    /** After {@link #build}, the STEP numbers of the arcs whose sense flags sent them the wrong way round their curves. */
    public int[] turnedArcs() {
        return turnedArcs.clone();
    }

    private void requireOneShellForEachFace() {
        if (draft.faces.isEmpty()) {
            throw Draft.badTopology("body #" + draft.id + " has no faces");
        }
        int[] owners = new int[draft.faces.size()];
        for (Shell shell : draft.shells) {
            for (int face : shell.faces()) {
                owners[face]++;
            }
        }
        for (int face = 0; face < owners.length; face++) {
            if (owners[face] != 1) {
                throw Draft.badTopology(
                        "face #" + draft.faces.get(face).id() + " is listed in shells " + owners[face] + " times");
            }
        }
    }

    /** About how far across the body is, in any pose: from its vertices, and from round shapes that have only one. */
    private double size() {
        Vec3 sum = Vec3.ZERO;
        for (Vec3 vertex : draft.vertices) {
            sum = sum.plus(vertex);
        }
        Vec3 centre = sum.times(1.0 / Math.max(1, draft.vertices.size()));
        double radius = 0;
        for (Vec3 vertex : draft.vertices) {
            radius = Math.max(radius, vertex.distance(centre));
        }
        for (Edge edge : draft.edges) {
            if (edge.curve().isClosed() && (edge.start() == edge.end() || draft.vertices.size() <= 2)) {
                Interval domain = edge.curve().domain();
                radius = Math.max(
                        radius,
                        edge.curve().point(domain.min()).distance(edge.curve().point(domain.mid())) / 2);
            }
        }
        for (int i = 0; i < draft.faces.size() && draft.vertices.size() <= 2; i++) {
            Surface surface = draft.faces.get(i).surface();
            Interval us = surface.chart().u().range();
            Interval vs = surface.chart().v().range();
            if (us.isBounded() && vs.isBounded()) {
                radius = Math.max(
                        radius, surface.point(us.min(), vs.min()).distance(surface.point(us.mid(), vs.mid())) / 2);
            }
        }
        if (!(radius > 0) || !Double.isFinite(radius)) {
            throw Draft.badGeometry("body #" + draft.id + " has no finite size");
        }
        return 2 * radius;
    }

    /** Gives each edge its range and plainest curve, and directs it along that curve. */
    private void boundEdges(Tolerance tolerance) {
        Coedge[] directions = new Coedge[draft.edges.size()];
        for (int i = 0; i < directions.length; i++) {
            Edge edge = draft.edges.get(i);
            Curve curve = edge.curve();
            Interval range = EdgeRanges.of(
                    curve, draft.vertices.get(edge.start()), draft.vertices.get(edge.end()), alone.get(i), tolerance);
            if (!range.isBounded() || (curve instanceof Circle circle && !(circle.radius() >= 0))) {
                throw Draft.badGeometry("edge #" + edge.id() + " lies on a degenerate curve");
            }
            boolean falls = range.length() < 0;
            if (falls) {
                range = new Interval(/* min= */ range.max(), /* max= */ range.min());
                against.flip(i);
            }
            if (curve instanceof BSplineCurve || curve instanceof Ellipse) {
                CurveRecovery.Recovered recovered = CurveRecovery.of(curve, range, tolerance);
                if (recovered != null) {
                    curve = recovered.curve();
                    range = recovered.range();
                }
            }
            draft.edges.set(
                    i,
                    new Edge(
                            edge.id(),
                            curve,
                            range,
                            falls ? edge.end() : edge.start(),
                            falls ? edge.start() : edge.end()));
            directions[i] = new Coedge(i, !against.get(i));
        }
        if (!against.isEmpty()) {
            draft.replaceCoedges(directions);
        }
    }
}
