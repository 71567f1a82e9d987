package io.swarf.recognition.graph.cut;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.solid.Hit;
import io.swarf.kernel.solid.Solid;
import io.swarf.recognition.graph.section.Polygon;
import io.swarf.recognition.graph.section.Sweep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Tells whether a convex prism that a cut's faces bound holds any material.
 *
 * <p>Such a prism starts out in the air. Material can enter it only with an edge, which clipping finds, or as a face
 * right across it, which a few rays find. On a large body only the edges near the prism are clipped.
 */
public final class Material {
    /** Up to this many faces it is quicker to clip every edge than to ask the spatial index. */
    private static final int FEW_FACES = 120;

    private static final int SIDEWAYS_RAYS = 4;
    private static final double SHORT_OF_CORNER = 0.95;

    private final Aag aag;
    private final Solid solid;
    private final Set<Node> ignored;
    private final Function<Node, List<Node>> islands;
    private final Map<Node, List<Vec3>> boundaries = new HashMap<>();
    private final double[][] polylines;
    private final double[] sags;
    private final int[] ownSurface;
    private final int[] seenEdge;
    private int query;

    /** {@code ignored} are faces, such as chamfers, that a cut is recognized without; {@code islands} gives the faces that stand on a floor, which do not obstruct its own cut. */
    public Material(Aag aag, Collection<Node> ignored, Function<Node, List<Node>> islands) {
        this.islands = islands;
        this.aag = aag;
        this.ignored = Set.copyOf(ignored);
        solid = aag.solid();
        polylines = new double[solid.body().edges().size()][];
        sags = new double[polylines.length];
        seenEdge = new int[polylines.length];
        ownSurface = new int[aag.groups().size()];
    }

    public Aag aag() {
        return aag;
    }

    /** Points along all of a node's edges. */
    public List<Vec3> boundary(Node node) {
        List<Vec3> points = boundaries.get(node);
        if (points == null) {
            points = new ArrayList<>();
            for (int face : node.faces()) {
                for (int edge : solid.edgesOf(face)) {
                    points.addAll(solid.edgePoints(edge));
                }
            }
            boundaries.put(node, points);
        }
        return points;
    }

    /** Whether no material lies in {@code section} between two levels. Faces on the surfaces of {@code own} bound it. */
    public boolean isClear(Sweep sweep, Polygon section, double low, double high, List<Node> own) {
        double slack = sweep.slack();
        if (section.area() <= slack * slack || high - low <= 2 * slack) {
            return true;
        }
        query++;
        for (Node node : own) {
            ownSurface[node.group()] = query;
            if (node.isPlanar() && sweep.tolerance().parallel(node.planeNormal(), sweep.axis())) {
                for (Node island : islands.apply(node)) {
                    ownSurface[island.group()] = query;
                }
            }
        }
        double[] planes = planes(sweep, section, low, high);
        if (solid.body().faces().size() <= FEW_FACES) {
            for (int edge = 0; edge < polylines.length; edge++) {
                if (enters(edge, planes)) {
                    return false;
                }
            }
        } else if (anyNearEdgeEnters(sweep, section, low, high, planes)) {
            return false;
        }
        if (isHit(sweep.lift(section.centre(), low + slack), sweep.axis(), high - low - 2 * slack)) {
            return false;
        }
        boolean leavesStock =
                low < sweep.range().min() - slack || high > sweep.range().max() + slack;
        return leavesStock || !isWalledOff(sweep, section, (low + high) / 2);
    }

    /** A wall that crosses the prism may have its edges on the prism's ends, unless one of those lies outside the stock. */
    private boolean isWalledOff(Sweep sweep, Polygon section, double level) {
        Point2 centre = section.centre();
        int step = Math.max(1, section.corners().size() / SIDEWAYS_RAYS);
        for (int i = 0; i < section.corners().size(); i += step) {
            Point2 reach = section.corner(i).minus(centre);
            if (reach.length() > 0
                    && isHit(
                            sweep.lift(centre, level),
                            sweep.liftDirection(reach.unit()),
                            SHORT_OF_CORNER * reach.length())) {
                return true;
            }
        }
        return false;
    }

    private boolean isHit(Vec3 origin, Vec3 direction, double distance) {
        for (Hit hit : solid.hits(origin, direction, distance)) {
            if (!isOwn(hit.face())) {
                return true;
            }
        }
        return false;
    }

    private boolean anyNearEdgeEnters(Sweep sweep, Polygon section, double low, double high, double[] planes) {
        Vec3 min = sweep.lift(section.corner(0), low);
        Vec3 max = min;
        for (int i = 0; i < 2 * section.corners().size(); i++) {
            Vec3 corner = sweep.lift(section.corner(i / 2), i % 2 == 0 ? low : high);
            min = new Vec3(Math.min(min.x(), corner.x()), Math.min(min.y(), corner.y()), Math.min(min.z(), corner.z()));
            max = new Vec3(Math.max(max.x(), corner.x()), Math.max(max.y(), corner.y()), Math.max(max.z(), corner.z()));
        }
        for (int face : solid.facesNear(min, max)) {
            // A face with many holes is near everything; its edges are reached through its neighbours.
            if (isOwn(face) || solid.edgesOf(face).length > FEW_FACES) {
                continue;
            }
            for (int edge : solid.edgesOf(face)) {
                if (seenEdge[edge] != query && enters(edge, planes)) {
                    return true;
                }
                seenEdge[edge] = query;
            }
        }
        return false;
    }

    /** The prism, shrunk by the slack, as inward normals with their offsets. */
    private static double[] planes(Sweep sweep, Polygon section, double low, double high) {
        double[] planes = new double[4 * (section.corners().size() + 2)];
        int at = 0;
        for (int i = 0; i < section.corners().size(); i++) {
            Point2 edge = section.corner(i + 1).minus(section.corner(i));
            if (edge.length() > sweep.slack()) {
                at = put(planes, at, sweep.liftDirection(edge.unit().left()), sweep.lift(section.corner(i), 0), sweep);
            }
        }
        at = put(planes, at, sweep.axis(), sweep.lift(section.corner(0), low), sweep);
        at = put(planes, at, sweep.axis().negated(), sweep.lift(section.corner(0), high), sweep);
        return at == planes.length ? planes : Arrays.copyOf(planes, at);
    }

    private static int put(double[] planes, int at, Vec3 inward, Vec3 point, Sweep sweep) {
        planes[at] = inward.x();
        planes[at + 1] = inward.y();
        planes[at + 2] = inward.z();
        planes[at + 3] = inward.dot(point) + sweep.slack();
        return at + 4;
    }

    private boolean enters(int edge, double[] planes) {
        double[] line = polyline(edge);
        for (int at = 0; at + 3 < line.length; at += 3) {
            if (segmentEnters(line, at, planes, sags[edge])) {
                for (int face : solid.facesOf(edge)) {
                    if (isOwn(face)) {
                        return false;
                    }
                }
                return true;
            }
        }
        return false;
    }

    /** A chord must enter by more than it sags from its curve. */
    private static boolean segmentEnters(double[] line, int at, double[] planes, double sag) {
        double from = 0;
        double to = 1;
        for (int p = 0; p < planes.length; p += 4) {
            double a = planes[p] * line[at]
                    + planes[p + 1] * line[at + 1]
                    + planes[p + 2] * line[at + 2]
                    - planes[p + 3]
                    - sag;
            double b = planes[p] * line[at + 3]
                    + planes[p + 1] * line[at + 4]
                    + planes[p + 2] * line[at + 5]
                    - planes[p + 3]
                    - sag;
            if (a <= 0 && b <= 0) {
                return false;
            } else if (a < 0) {
                from = Math.max(from, a / (a - b));
            } else if (b < 0) {
                to = Math.min(to, a / (a - b));
            }
        }
        return from < to;
    }

    private boolean isOwn(int face) {
        return ownSurface[aag.nodeOf(face).group()] == query || ignored.contains(aag.nodeOf(face));
    }

    private double[] polyline(int edge) {
        if (polylines[edge] == null) {
            List<Vec3> points = solid.edgePoints(edge);
            double[] line = new double[3 * points.size()];
            for (int i = 0; i < points.size(); i++) {
                line[3 * i] = points.get(i).x();
                line[3 * i + 1] = points.get(i).y();
                line[3 * i + 2] = points.get(i).z();
                if (i >= 2) {
                    // Over one chord a circle sags a quarter as far as over two; a third allows for other curves.
                    Vec3 chord = points.get(i).minus(points.get(i - 2));
                    double sag = chord.cross(points.get(i - 1).minus(points.get(i - 2)))
                                    .length()
                            / chord.length()
                            / 3;
                    sags[edge] = sag > sags[edge] ? sag : sags[edge];
                }
            }
            polylines[edge] = line;
        }
        return polylines[edge];
    }
}
