package io.swarf.kernel.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.InteriorPointArea;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.OrientedCoordinateArray;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingIntersectionAdder;
import org.locationtech.jts.operation.overlayng.CoverageUnion;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * Divides the plane into cells along some curves, and joins the cells that pass a test at one of their points.
 *
 * <p>Every Boolean operation on regions is a case of this, and so is the outline of anything that can be asked about a
 * point. Curves that bound nothing do no harm. JTS nodes the curves' chords, snapping what lies within the tolerance;
 * lines and arcs come back exact. Gaps between curves that are wider than the tolerance join two cells into one, and
 * regions narrower than it are lost. The cost is n log n in chords and their crossings.
 */
public final class Overlay {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    /** The same whichever way it runs. */
    private record Chord(Coordinate a, Coordinate b) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Chord that
                    && ((a.equals2D(that.a) && b.equals2D(that.b)) || (a.equals2D(that.b) && b.equals2D(that.a)));
        }

        @Override
        public int hashCode() {
            return a.hashCode() + b.hashCode();
        }
    }

    private final double tolerance;
    private final Chords chords;
    private final List<SegmentString> curves = new ArrayList<>();
    private final SnapGrid snapped;
    private final Set<Chord> seen = new HashSet<>();
    private int size;

    public Overlay(double tolerance) {
        this.tolerance = tolerance;
        chords = new Chords(tolerance);
        snapped = new SnapGrid(tolerance);
    }

    /** The connected pieces of all that lies in any of the regions. */
    public static List<Region> union(List<Region> regions, double tolerance) {
        Overlay overlay = new Overlay(tolerance);
        regions.forEach(region -> overlay.add(region.spans()));
        return overlay.select(point -> regions.stream().anyMatch(region -> region.contains(point)));
    }

    public static List<Region> intersection(Region a, Region b, double tolerance) {
        return new Overlay(tolerance)
                .add(a.spans())
                .add(b.spans())
                .select(point -> a.contains(point) && b.contains(point));
    }

    public static List<Region> difference(Region a, Region b, double tolerance) {
        return new Overlay(tolerance)
                .add(a.spans())
                .add(b.spans())
                .select(point -> a.contains(point) && !b.contains(point));
    }

    public Overlay add(List<Span> spans) {
        for (Span span : spans) {
            add(chords.along(span));
        }
        return this;
    }

    /** Adds a curve that is neither a line nor an arc, as points whose chords keep within half the tolerance of it. */
    public void addPolyline(List<Point2> points) {
        Coordinate[] coordinates = new Coordinate[points.size()];
        Arrays.setAll(
                coordinates,
                i -> new Coordinate(points.get(i).x() + 0.0, points.get(i).y() + 0.0));
        add(coordinates);
    }

    /** Chords that an earlier curve has are left out, since overlaps are the dearest thing to node. */
    private void add(Coordinate[] points) {
        List<Coordinate> run = new ArrayList<>();
        for (Coordinate point : points) {
            Coordinate next = snapped.snap(point);
            Coordinate last = run.isEmpty() ? null : run.get(run.size() - 1);
            if (last != null && !last.equals2D(next) && !seen.add(new Chord(last, next))) {
                addRun(run);
                run.clear();
            }
            if (run.isEmpty() || !next.equals2D(last)) {
                run.add(next);
            }
        }
        addRun(run);
    }

    private void addRun(List<Coordinate> run) {
        if (run.size() > 1) {
            curves.add(new NodedSegmentString(run.toArray(new Coordinate[0]), null));
            size += run.size();
        }
    }

    /** The number of points so far, which is a measure of the work. */
    public int size() {
        return size;
    }

    /** The connected regions of the cells that pass. There are none where the curves defeat the noding. */
    public List<Region> select(Predicate<Point2> test) {
        try {
            List<Polygon> passed = new ArrayList<>();
            // JTS gives cells and rings in the order of a hash set, which differs from run to run.
            Geometry cells = cells().norm();
            for (int i = 0; i < cells.getNumGeometries(); i++) {
                Coordinate within = InteriorPointArea.getInteriorPoint(cells.getGeometryN(i));
                if (within != null && test.test(Chords.point(within))) {
                    passed.add((Polygon) cells.getGeometryN(i));
                }
            }
            Geometry all = GEOMETRY.createMultiPolygon(passed.toArray(new Polygon[0]));
            return regions((passed.size() > 1 ? CoverageUnion.union(all) : all).norm());
        } catch (TopologyException | IllegalArgumentException unnoded) {
            return List.of();
        }
    }

    private Geometry cells() {
        MCIndexNoder noder = new MCIndexNoder(new SnappingIntersectionAdder(tolerance, snapped), 2 * tolerance);
        noder.computeNodes(curves);
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.setCheckRingsValid(false);
        Set<OrientedCoordinateArray> distinct = new TreeSet<>();
        for (Object piece : noder.getNodedSubstrings()) {
            Coordinate[] points = CoordinateArrays.removeRepeatedPoints(((SegmentString) piece).getCoordinates());
            if (points.length > 1 && distinct.add(new OrientedCoordinateArray(points))) {
                polygonizer.add((Geometry) GEOMETRY.createLineString(points));
            }
        }
        return polygonizer.getGeometry();
    }

    private List<Region> regions(Geometry polygons) {
        List<Region> regions = new ArrayList<>();
        for (int i = 0; i < polygons.getNumGeometries(); i++) {
            Polygon polygon = (Polygon) polygons.getGeometryN(i);
            List<Contour> contours = new ArrayList<>();
            if (polygon.getArea() > tolerance * polygon.getLength()
                    && addContour(polygon.getExteriorRing(), true, contours)) {
                for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                    addContour(polygon.getInteriorRingN(hole), false, contours);
                }
                regions.add(new Region(contours));
            }
        }
        return regions;
    }

    private boolean addContour(LinearRing ring, boolean outer, List<Contour> contours) {
        Coordinate[] points = ring.getCoordinates();
        Contour contour = chords.contour(points);
        return Math.abs(contour.area()) > tolerance * contour.length() / 2
                && contours.add(Orientation.isCCWArea(points) == outer ? contour : contour.reversed());
    }
}
