package io.swarf.kernel.removal;

import io.swarf.kernel.plane.Contour;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.plane.Region;
import io.swarf.kernel.plane.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;
import org.locationtech.jts.triangulate.tri.Tri;

/** A region as closed polylines that have it on their left, for JTS to offset and triangulate. */
record Rings(List<LinearRing> all) {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    /** Even the smallest circle gets 24 chords, which hold 98.9% of it. */
    private static final double WIDEST_STEP = Math.PI / 12;

    static Rings of(Region region, double deflection) {
        List<LinearRing> rings = new ArrayList<>();
        for (Contour contour : region.contours()) {
            CoordinateList ring = new CoordinateList();
            for (Point2 point : along(contour.spans(), deflection)) {
                ring.add(new Coordinate(point.x() + 0.0, point.y() + 0.0), false);
            }
            ring.closeRing();
            if (ring.size() > 3) {
                rings.add(GEOMETRY.createLinearRing(ring.toCoordinateArray()));
            }
        }
        Rings chords = new Rings(rings);
        Geometry polygons = chords.polygons();
        // Chords can cross where their arcs only come close.
        return polygons.isValid() ? chords : of(GeometryFixer.fix(polygons));
    }

    /** The ends of the chords along spans that follow each other. */
    static List<Point2> along(List<Span> spans, double deflection) {
        List<Point2> points = new ArrayList<>();
        for (Span span : spans) {
            points.add(span.start());
            int chords = span.isArc() ? chords(span.radius(), Math.abs(span.sweep()), deflection) : 1;
            for (int i = 1; i < chords; i++) {
                points.add(span.pointAt((double) i / chords));
            }
        }
        points.add(spans.get(spans.size() - 1).end());
        return points;
    }

    /** How many chords keep within the deflection of an arc. */
    static int chords(double radius, double sweep, double deflection) {
        double step = Math.min(WIDEST_STEP, Math.sqrt(8 * deflection / radius));
        return Math.max(1, (int) Math.ceil(sweep / step - 1e-9));
    }

    /** What lies at least a distance inside; a negative one grows it. */
    Rings inset(double distance, int chordsPerQuarter) {
        BufferParameters round = new BufferParameters(chordsPerQuarter);
        round.setSimplifyFactor(0);
        return distance == 0 ? this : of(BufferOp.bufferOp(polygons(), -distance, round));
    }

    /** What is left of it round a region that lies within. */
    Rings without(Rings inner) {
        List<LinearRing> both = new ArrayList<>(all);
        inner.all.forEach(ring -> both.add(ring.reverse()));
        return new Rings(both);
    }

    int cornerCount() {
        return all.stream().mapToInt(LinearRing::getNumPoints).sum();
    }

    /** Anticlockwise triangles that fill it, on its own corners. */
    List<List<Coordinate>> triangles() {
        List<List<Coordinate>> triangles = new ArrayList<>();
        for (Tri triangle : new ConstrainedDelaunayTriangulator(polygons()).getTriangles()) {
            // JTS gives them clockwise.
            triangles.add(List.of(triangle.getCoordinate(0), triangle.getCoordinate(2), triangle.getCoordinate(1)));
        }
        return triangles;
    }

    private static Rings of(Geometry polygons) {
        List<LinearRing> rings = new ArrayList<>();
        for (int i = 0; i < polygons.getNumGeometries(); i++) {
            if (polygons.getGeometryN(i) instanceof Polygon polygon && !polygon.isEmpty()) {
                rings.add(running(polygon.getExteriorRing(), true));
                for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                    rings.add(running(polygon.getInteriorRingN(hole), false));
                }
            }
        }
        return new Rings(rings);
    }

    private static LinearRing running(LinearRing ring, boolean anticlockwise) {
        return isOuter(ring) == anticlockwise ? ring : ring.reverse();
    }

    private static boolean isOuter(LinearRing ring) {
        return Orientation.isCCWArea(ring.getCoordinates());
    }

    /** Each inner ring is a hole in the smallest outer one round it. */
    private Geometry polygons() {
        List<LinearRing> holes = new ArrayList<>(all);
        holes.removeIf(Rings::isOuter);
        List<Polygon> polygons = new ArrayList<>();
        for (LinearRing shell : all.stream()
                .filter(Rings::isOuter)
                .sorted(Comparator.comparingDouble(ring -> Area.ofRing(ring.getCoordinates())))
                .toList()) {
            List<LinearRing> own =
                    holes.stream().filter(hole -> holds(shell, hole)).toList();
            holes.removeAll(own);
            polygons.add(GEOMETRY.createPolygon(shell, own.toArray(new LinearRing[0])));
        }
        return GEOMETRY.createMultiPolygon(polygons.toArray(new Polygon[0]));
    }

    private static boolean holds(LinearRing shell, LinearRing hole) {
        if (shell.getEnvelopeInternal().covers(hole.getEnvelopeInternal())) {
            for (Coordinate corner : hole.getCoordinates()) {
                int location = PointLocation.locateInRing(corner, shell.getCoordinates());
                if (location != Location.BOUNDARY) {
                    return location == Location.INTERIOR;
                }
            }
        }
        return false;
    }
}
