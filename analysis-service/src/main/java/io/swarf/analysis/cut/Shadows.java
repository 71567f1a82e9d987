package io.swarf.analysis.cut;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Convexity;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.brep.Edge;
import io.swarf.kernel.cut.PrismCut;
import io.swarf.kernel.geometry.Curve;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.math.Box;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.plane.Region;
import io.swarf.kernel.solid.Hit;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds where a body has no material between two heights, seen along a direction: what a prism may take there.
 *
 * <p>The shadow of a slab of the body is bounded by its outside edges, its walls, the silhouettes of its curved faces and
 * its sections at both heights. Those curves divide a window into cells, and one ray tells whether a cell is clear. The
 * work for one body is bounded; past the bound nothing is clear.
 */
final class Shadows {
    /** Contours are worked out to this many millimetres, or this share of a small body. */
    private static final double FIT = 0.006;

    private static final double FIT_SHARE = 1e-4;

    /** The points that may be overlaid: in one slab, and in all for a body and for each of its faces. */
    private static final int MOST_IN_SLAB = 40_000;

    private static final int MOST_FOR_BODY = 200_000;
    private static final int MOST_FOR_FACE = 500;

    /** Moves a silhouette off an edge along which the face runs into a wall, where rounding would scatter it. */
    private static final double GRAZING = 1e-5;

    private static final int MOST_HALVINGS = 10;

    /** What is known of each face along one direction. */
    private record View(
            Vec3 direction,
            Map<Integer, Interval> heights,
            Map<Node, Stance> stances,
            Map<Integer, List<List<Vec3>>> silhouettes) {}

    private final Aag aag;
    private final Solid solid;
    private final double fit;
    private final Map<Vec3, View> views = new HashMap<>();
    private final Map<Integer, List<Vec3>> polylines = new HashMap<>();
    private final Map<List<Object>, List<Region>> slabs = new HashMap<>();
    private long work;

    Shadows(Aag aag) {
        this.aag = aag;
        solid = aag.solid();
        fit = Math.min(FIT, FIT_SHARE * aag.stock().size().length());
        work = MOST_FOR_BODY + (long) MOST_FOR_FACE * aag.nodes().size();
    }

    /** How closely contours follow the body. */
    double fit() {
        return fit;
    }

    Stance stance(Node node, Vec3 direction) {
        return view(direction).stances().computeIfAbsent(node, unused -> Stance.of(solid, node, direction));
    }

    /** The connected pieces of a window that are clear all the way between two heights of a frame. */
    List<Region> clear(Frame frame, Region window, Interval heights) {
        return clear(frame, window, heights, heights.grown(-Math.min(skirt(), heights.length() / 4)));
    }

    /** The pieces that are clear just above a height or, if {@code above} is false, just below it. */
    List<Region> clearAt(Frame frame, Region window, double height, boolean above) {
        double probe = height + (above ? skirt() : -skirt());
        return clear(frame, window, new Interval(height, height), new Interval(probe, probe));
    }

    /** A face that reaches no further than this into a slab only bounds it. */
    private double skirt() {
        return Math.max(fit, 2 * solid.tolerance().linear());
    }

    private List<Region> clear(Frame frame, Region window, Interval heights, Interval probed) {
        if (window.isEmpty() || work < 0) {
            return List.of();
        }
        return slabs.computeIfAbsent(
                List.of(frame.x(), frame.z(), window, heights.min(), heights.max(), probed.min()),
                unused -> overlay(frame, window, heights, probed));
    }

    private List<Region> overlay(Frame frame, Region window, Interval heights, Interval probed) {
        View view = view(frame.z());
        double zero = frame.origin().dot(frame.z());
        SlabCurves curves = new SlabCurves(solid, frame, window, heights, skirt(), fit);
        Box box = PrismCut.between(frame, window, probed).box();
        Set<Integer> walls = new LinkedHashSet<>();
        List<Integer> others = new ArrayList<>();
        for (int face : solid.facesNear(box.min(), box.max())) {
            Interval own = heights(view, face).shifted(-zero);
            if (own.max() > probed.min() && own.min() < probed.max()) {
                (stance(aag.nodeOf(face), frame.z()) == Stance.WALL ? walls : others).add(face);
            }
        }
        for (int wall : walls) {
            curves.addWall(wall, this::polyline);
        }
        Set<Integer> edges = new HashSet<>();
        for (int face : others) {
            for (int edge : solid.edgesOf(face)) {
                if (!walls.contains(aag.leftFace(edge))
                        && !walls.contains(aag.rightFace(edge))
                        && mayBound(edge, frame, curves)
                        && edges.add(edge)) {
                    curves.addEdge(edge, this::polyline);
                }
            }
            silhouette(view, face).forEach(curves::addClipped);
            curves.addSections(face, heights(view, face).shifted(-zero));
            if (curves.size() > MOST_IN_SLAB) {
                break;
            }
        }
        work -= curves.size();
        return curves.size() > MOST_IN_SLAB
                ? List.of()
                : curves.select(point -> window.contains(point) && isClear(frame, point, probed));
    }

    /** Within the slab, an edge can bound the shadow only where its faces do not both look up or both look down. */
    private boolean mayBound(int edge, Frame frame, SlabCurves curves) {
        Arc arc = aag.arcOf(edge);
        if (arc == null || curves.liesOnEnd(edge)) {
            return arc != null;
        }
        if (arc.convexity() == Convexity.CONCAVE) {
            return false;
        }
        List<Vec3> points = solid.edgePoints(edge);
        for (int i = 0; i < points.size(); i += 1 + points.size() / 8) {
            double left = solid.normalAt(aag.leftFace(edge), points.get(i)).dot(frame.z());
            double right = solid.normalAt(aag.rightFace(edge), points.get(i)).dot(frame.z());
            if (left * right < Math.sqrt(GRAZING)) {
                return true;
            }
        }
        return false;
    }

    private boolean isClear(Frame frame, Point2 point, Interval heights) {
        Hit hit =
                solid.firstHit(frame.toWorld(point.x(), point.y(), heights.min()), frame.z(), Double.POSITIVE_INFINITY);
        return hit == null || (hit.entering() && hit.distance() >= heights.length());
    }

    private View view(Vec3 direction) {
        return views.computeIfAbsent(
                direction, unused -> new View(direction, new HashMap<>(), new HashMap<>(), new HashMap<>()));
    }

    private Interval heights(View view, int face) {
        return view.heights().computeIfAbsent(face, unused -> solid.extent(face, view.direction()));
    }

    private List<List<Vec3>> silhouette(View view, int face) {
        Surface surface = solid.face(face).surface();
        if (surface instanceof Plane || SlabCurves.isRoundAbout(solid, surface, view.direction())) {
            return List.of();
        }
        return view.silhouettes()
                .computeIfAbsent(
                        face,
                        unused -> LevelCurves.of(
                                solid, face, (u, v) -> surface.normal(u, v).dot(view.direction()) - GRAZING, fit / 2));
    }

    private List<Vec3> polyline(int index) {
        return polylines.computeIfAbsent(index, unused -> {
            Edge edge = solid.edge(index);
            double[] breaks = edge.curve().breaks(edge.range());
            List<Vec3> points = new ArrayList<>(List.of(edge.pointAt(0)));
            for (int i = 1; i < breaks.length; i++) {
                addChords(edge.curve(), new Interval(breaks[i - 1], breaks[i]), 0, points);
            }
            return points;
        });
    }

    private void addChords(Curve curve, Interval range, int depth, List<Vec3> points) {
        Vec3 start = points.get(points.size() - 1);
        Vec3 end = curve.point(range.max());
        Vec3 along = end.minus(start).unit();
        double sag = Math.max(
                curve.point(range.at(0.35)).minus(start).across(along).length(),
                curve.point(range.at(0.65)).minus(start).across(along).length());
        if (sag > fit / 2 && depth < MOST_HALVINGS) {
            addChords(curve, new Interval(range.min(), range.mid()), depth + 1, points);
            addChords(curve, new Interval(range.mid(), range.max()), depth + 1, points);
        } else {
            points.add(end);
        }
    }
}
