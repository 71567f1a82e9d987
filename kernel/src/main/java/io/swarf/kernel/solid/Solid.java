package io.swarf.kernel.solid;

import io.swarf.kernel.brep.Body;
import io.swarf.kernel.brep.Edge;
import io.swarf.kernel.brep.Face;
import io.swarf.kernel.brep.Loop;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.BSplineSurface;
import io.swarf.kernel.geometry.Circle;
import io.swarf.kernel.geometry.Curve;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Ellipse;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.math.BoxTree;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Uv;
import io.swarf.kernel.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Answers geometric questions about a body, from its true curves and surfaces. Whatever is costly is worked out when
 * first asked for and kept, so use an instance from one thread at a time. Returned arrays are shared: do not change them.
 */
public final class Solid {
    /** Rays for classifying; they avoid the directions that faces and edges tend to have. */
    static final Vec3[] PROBES = {
        new Vec3(0.5377, 0.3188, 0.7805),
        new Vec3(-0.7254, 0.6302, 0.2769),
        new Vec3(0.2939, -0.8479, -0.4412),
        new Vec3(-0.3714, -0.2256, -0.9007),
        new Vec3(0.8884, -0.1471, 0.4349),
        new Vec3(-0.1022, 0.9337, -0.3431),
        new Vec3(0.6715, 0.7172, -0.1863)
    };

    private static final Vec3[] AXES = {Vec3.X, Vec3.Y, Vec3.Z};

    /** Face boxes have a margin of this many tolerances, for edges that lie a little off their surfaces. */
    private static final double BOX_MARGIN = 2;

    private final Body body;
    private final Shapes shapes;
    private final Incidence incidence;
    private final Extents extents;
    private final int[][] outlines;
    private final List<@Nullable List<Vec3>> samples;

    private @Nullable BoxTree index;
    private double volume = Double.NaN;
    private double area = Double.NaN;

    private Solid(Body body) {
        this.body = body;
        this.shapes = new Shapes(body);
        this.outlines = new int[body.faces().size()][];
        this.incidence = new Incidence(body);
        this.extents = new Extents(body, shapes);
        this.samples = new ArrayList<>(Collections.nCopies(body.faces().size(), null));
    }

    public static Solid of(Body body) {
        return new Solid(body);
    }

    public Body body() {
        return body;
    }

    public Tolerance tolerance() {
        return body.tolerance();
    }

    public Face face(int face) {
        return body.faces().get(face);
    }

    public Edge edge(int edge) {
        return body.edges().get(edge);
    }

    public Vec3 vertex(int vertex) {
        return body.vertices().get(vertex);
    }

    public double volume() {
        if (Double.isNaN(volume)) {
            // Where faces leave gaps the result depends a little on the apex, and least so near the middle.
            Vec3 apex = Vec3.ZERO;
            for (Vec3 vertex : body.vertices()) {
                apex = apex.plus(vertex, 1.0 / body.vertices().size());
            }
            volume = 0;
            for (int face = 0; face < body.faces().size(); face++) {
                volume += body.region(face).measures().volumeFrom(apex);
            }
        }
        return volume;
    }

    public double area() {
        if (Double.isNaN(area)) {
            area = 0;
            for (int face = 0; face < body.faces().size(); face++) {
                area += area(face);
            }
        }
        return area;
    }

    public double area(int face) {
        return Math.abs(body.region(face).measures().area());
    }

    /** The signed volume of the cone from an apex to a face; over faces that close a space these sum to its volume. */
    public double volumeFrom(int face, Vec3 apex) {
        return body.region(face).measures().volumeFrom(apex);
    }

    /** The integral of a face's outward normal; its dot product with a unit direction is the face's shadow along it. */
    public Vec3 vectorArea(int face) {
        return body.region(face).measures().vectorArea();
    }

    public double length(int edge) {
        Edge found = edge(edge);
        if (found.curve() instanceof Line) {
            return found.range().length();
        }
        return found.curve() instanceof Circle circle
                ? circle.radius() * found.range().length()
                : shapes.edge(edge).length();
    }

    /** The face of each use of an edge, in rising order: two as a rule, and the same one twice for a seam. */
    public int[] facesOf(int edge) {
        return incidence.facesOfEdge[edge];
    }

    /** The distinct edges of a face, in the order of its loops. */
    public int[] edgesOf(int face) {
        return incidence.edgesOfFace[face];
    }

    /** The unit normal, towards the air, at the point of a face's surface nearest to the given one. */
    public Vec3 normalAt(int face, Vec3 point) {
        Surface surface = face(face).surface();
        if (surface instanceof Plane || surface instanceof Axial) {
            return face(face).normalAt(point);
        }
        Uv foot = shapes.foot(face, point);
        Vec3 natural = surface.normal(foot.u(), foot.v());
        return face(face).sameSense() ? natural : natural.negated();
    }

    /** The least and greatest dot product of the body's points with a direction. */
    public Interval extent(Vec3 direction) {
        return extents.ofBody(direction);
    }

    public Interval extent(int face, Vec3 direction) {
        return extents.ofFace(face, outline(face), direction);
    }

    public Interval edgeExtent(int edge, Vec3 direction) {
        return extents.ofEdges(new int[] {edge}, direction);
    }

    /** The values of u that a face covers: on a surface of revolution its angles, over at most one turn. */
    public Interval uRange(int face) {
        return body.region(face).uRange();
    }

    public Interval vRange(int face) {
        return body.region(face).vRange();
    }

    /** Points from an edge's start to its end: two for a line, and at least sixteen to a turn for a circle. */
    public List<Vec3> edgePoints(int edge) {
        return shapes.points(edge);
    }

    /** About six points spread over the inside of a face, and never none. */
    public List<Vec3> samples(int face) {
        List<Vec3> known = samples.get(face);
        if (known == null) {
            List<Vec3> points = new ArrayList<>();
            for (Uv sample : body.region(face).samples()) {
                Surface surface = face(face).surface();
                Vec3 point = surface.point(sample.u(), sample.v());
                points.add(point);
                if (!(surface instanceof Plane || surface instanceof Axial)) {
                    shapes.rememberFoot(face, point, sample);
                }
            }
            known = List.copyOf(points);
            samples.set(face, known);
        }
        return known;
    }

    /** Whether the foot of a point on a face's surface is on the face or its boundary, however far off the point is. */
    public boolean contains(int face, Vec3 point) {
        Uv foot = face(face).surface().project(point);
        return body.region(face).contains(foot.u(), foot.v());
    }

    /** Tells by the side from which a ray first meets a face; a ray that touches an edge or grazes is cast again. */
    public Location classify(Vec3 point) {
        for (int face : facesNear(point, point)) {
            Surface surface = face(face).surface();
            Uv foot = surface.project(point);
            if (tolerance().same(point, surface.point(foot.u(), foot.v()))
                    && body.region(face).contains(foot.u(), foot.v())) {
                return Location.ON;
            }
        }
        int votesInside = 0;
        for (Vec3 direction : PROBES) {
            RayCast ray = new RayCast(body, shapes, point, direction, true);
            List<Hit> hits = ray.run(index(), Double.POSITIVE_INFINITY);
            boolean inside = !hits.isEmpty() && !hits.get(0).entering();
            if (!ray.isDoubtfulUpTo(
                    hits.isEmpty() ? Double.MAX_VALUE : hits.get(0).distance())) {
                return inside ? Location.INSIDE : Location.OUTSIDE;
            }
            votesInside += inside ? 1 : -1;
        }
        return votesInside > 0 ? Location.INSIDE : Location.OUTSIDE;
    }

    /** The nearest of {@link #hits}, or null. */
    public @Nullable Hit firstHit(Vec3 origin, Vec3 direction, double maxDistance) {
        List<Hit> hits = new RayCast(body, shapes, origin, direction, true).run(index(), maxDistance);
        return hits.isEmpty() ? null : hits.get(0);
    }

    /**
     * Where a ray crosses faces, from near to far. A face's boundary counts as part of it; a face that the ray starts
     * on, runs along or only touches is not crossed.
     */
    public List<Hit> hits(Vec3 origin, Vec3 direction, double maxDistance) {
        return new RayCast(body, shapes, origin, direction, false).run(index(), maxDistance);
    }

    /** In rising order, every face that reaches into a box, and some that only come near it. */
    public int[] facesNear(Vec3 min, Vec3 max) {
        return index().overlapping(min, max);
    }

    /** The edges that a face's extent depends on: on a plane, not those of its holes. */
    private int[] outline(int face) {
        int[] known = outlines[face];
        if (known == null) {
            known = edgesOf(face);
            List<Loop> loops = face(face).loops();
            if (loops.size() > 1
                    && face(face).surface() instanceof Plane
                    && body.region(face).isOnePiece()) {
                known = Arrays.copyOf(
                        known, Math.min(known.length, loops.get(0).coedges().size()));
            }
            outlines[face] = known;
        }
        return known;
    }

    private BoxTree index() {
        if (index == null) {
            double[] boxes = BoxTree.emptyBoxes(body.faces().size());
            for (int face = 0; face < body.faces().size(); face++) {
                enclose(face, boxes);
            }
            index = new BoxTree(boxes);
        }
        return index;
    }

    private void enclose(int face, double[] boxes) {
        double margin = BOX_MARGIN * tolerance().linear();
        Surface surface = face(face).surface();
        if (surface instanceof BSplineSurface spline) {
            for (Vec3 point : spline.points()) {
                BoxTree.include(boxes, face, point, margin);
            }
        } else if (surface instanceof Plane || surface instanceof Cylinder) {
            for (int edge : outline(face)) {
                encloseEdge(edge, boxes, face, margin);
            }
        } else if (surface instanceof Axial) {
            for (int axis = 0; axis < AXES.length; axis++) {
                Interval extent = extent(face, AXES[axis]);
                boxes[6 * face + axis] = extent.min() - margin;
                boxes[6 * face + axis + 3] = extent.max() + margin;
            }
        } else {
            BoxTree.include(boxes, face, shapes.grid(face).cells().min(), margin);
            BoxTree.include(boxes, face, shapes.grid(face).cells().max(), margin);
        }
    }

    private void encloseEdge(int edge, double[] boxes, int box, double margin) {
        Curve curve = edge(edge).curve();
        if (curve instanceof Line) {
            BoxTree.include(boxes, box, vertex(edge(edge).start()), margin);
            BoxTree.include(boxes, box, vertex(edge(edge).end()), margin);
        } else if (curve instanceof Circle || curve instanceof Ellipse) {
            Interval x = edgeExtent(edge, Vec3.X);
            Interval y = edgeExtent(edge, Vec3.Y);
            Interval z = edgeExtent(edge, Vec3.Z);
            BoxTree.include(boxes, box, new Vec3(x.min(), y.min(), z.min()), margin);
            BoxTree.include(boxes, box, new Vec3(x.max(), y.max(), z.max()), margin);
        } else {
            for (Vec3 point : edgePoints(edge)) {
                BoxTree.include(boxes, box, point, margin + shapes.edge(edge).sag());
            }
        }
    }
}
