package io.swarf.kernel.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.algorithm.InteriorPointArea;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.dissolve.LineDissolver;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;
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

    private final double tolerance;
    private final Chords chords;
    private final List<SegmentString> curves = new ArrayList<>();
    private int size;

    public Overlay(double tolerance) {
        this.tolerance = tolerance;
        chords = new Chords(tolerance);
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

    private void add(Coordinate[] points) {
        if (points.length > 1) {
            curves.add(new NodedSegmentString(points, null));
            size += points.length;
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
            Geometry cells = cells();
            for (int i = 0; i < cells.getNumGeometries(); i++) {
                Coordinate within = InteriorPointArea.getInteriorPoint(cells.getGeometryN(i));
                if (within != null && test.test(Chords.point(within))) {
                    passed.add((Polygon) cells.getGeometryN(i));
                }
            }
            Geometry all = GEOMETRY.createMultiPolygon(passed.toArray(new Polygon[0]));
            return regions(passed.size() > 1 ? CoverageUnion.union(all) : all);
        } catch (TopologyException | IllegalArgumentException unnoded) {
            return List.of();
        }
    }

    private Geometry cells() {
        SnappingNoder noder = new SnappingNoder(tolerance);
        noder.computeNodes(curves);
        LineDissolver distinct = new LineDissolver();
        for (Object piece : noder.getNodedSubstrings()) {
            Coordinate[] points = CoordinateArrays.removeRepeatedPoints(((SegmentString) piece).getCoordinates());
            if (points.length > 1) {
                distinct.add(GEOMETRY.createLineString(points));
            }
        }
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.setCheckRingsValid(false);
        polygonizer.add(distinct.getResult());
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
