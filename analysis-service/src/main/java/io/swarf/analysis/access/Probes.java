package io.swarf.analysis.access;

import io.swarf.analysis.model.ChosenFeature;
import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.brep.Edge;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Circle;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The points from which rays test a face: some within it and a row just inside its edges, since whatever overhangs a
 * face must cross its rim. Their number is bounded for each face, and they are made on first use.
 */
final class Probes {
    private static final int MOST_ON_EDGES = 48;
    private static final double[] ALONG_LINE = {0.03, 0.5, 0.97};
    private static final double ARC_STEP = Math.PI / 6;
    private static final int ALONG_CURVE = 4;

    /** Probes stand off a face by this many tolerances, so that a ray along a wall does not graze it. */
    private static final double STAND_OFF = 8;

    /** The least stand-off, as a share of the stock's diagonal: walls in line are only as true as their angles. */
    private static final double STAND_OFF_SHARE = 1e-4;

    private final Aag aag;
    private final Solid solid;
    private final double standOff;
    private final Map<Integer, List<Probe>> ofFace = new HashMap<>();

    Probes(Aag aag) {
        this.aag = aag;
        solid = aag.solid();
        standOff = Math.max(
                STAND_OFF * solid.tolerance().linear(),
                STAND_OFF_SHARE * aag.stock().size().length());
    }

    double standOff() {
        return standOff;
    }

    /** At most about {@code most} probes, spread evenly over a feature's faces. */
    List<Probe> of(ChosenFeature feature, int most) {
        List<Integer> faces = feature.faces();
        List<Probe> probes = new ArrayList<>();
        for (int i = 0; i < faces.size(); i += 1 + faces.size() / most) {
            List<Probe> all = of(faces.get(i));
            int stride = 1 + all.size() / Math.max(2, most / faces.size());
            for (int j = 0; j < all.size(); j += stride) {
                probes.add(all.get(j));
            }
        }
        return probes;
    }

    List<Probe> of(int face) {
        List<Probe> probes = ofFace.get(face);
        if (probes == null) {
            probes = make(face);
            ofFace.put(face, probes);
        }
        return probes;
    }

    /** The probe that is nearest the middle of those within a face. */
    Probe within(int face) {
        List<Vec3> samples = solid.samples(face);
        Vec3 middle = Vec3.ZERO;
        for (Vec3 sample : samples) {
            middle = middle.plus(sample, 1.0 / samples.size());
        }
        int best = 0;
        for (int i = 1; i < samples.size(); i++) {
            best = samples.get(i).distanceSquared(middle) < samples.get(best).distanceSquared(middle) ? i : best;
        }
        return of(face).get(best);
    }

    private List<Probe> make(int face) {
        List<Probe> probes = new ArrayList<>();
        for (Vec3 point : solid.samples(face)) {
            Vec3 normal = solid.normalAt(face, point);
            probes.add(new Probe(face, point.plus(normal, standOff), normal));
        }
        Surface surface = solid.face(face).surface();
        if (!(surface instanceof Plane || surface instanceof Axial)) {
            addNearBorders(face, probes);
            return probes;
        }
        int[] edges = solid.edgesOf(face);
        for (int i = 0; i < edges.length; i += 1 + edges.length * ALONG_LINE.length / MOST_ON_EDGES) {
            if (aag.leftFace(edges[i]) != aag.rightFace(edges[i])) {
                addAlong(face, edges[i], probes);
            }
        }
        return probes;
    }

    private void addAlong(int face, int index, List<Probe> probes) {
        Edge edge = solid.edge(index);
        int count = edge.curve() instanceof Line
                ? ALONG_LINE.length
                : edge.curve() instanceof Circle ? 2 + (int) (edge.range().length() / ARC_STEP) : ALONG_CURVE;
        for (int i = 0; i < count; i++) {
            probes.add(beside(
                    face, index, edge.range().at(edge.curve() instanceof Line ? ALONG_LINE[i] : (i + 0.5) / count)));
        }
    }

    private Probe beside(int face, int index, double at) {
        Edge edge = solid.edge(index);
        Vec3 point = edge.curve().point(at);
        Vec3 normal = solid.normalAt(face, point);
        Vec3 inward = normal.cross(edge.curve().tangent(at));
        double inset = aag.leftFace(index) == face ? 2 * standOff : -2 * standOff;
        return new Probe(face, point.plus(inward, inset).plus(normal, standOff), normal);
    }

    /** Normals on the very rim of a fitted surface are its least reliable and its dearest, so these stay within. */
    private void addNearBorders(int face, List<Probe> probes) {
        Surface surface = solid.face(face).surface();
        for (double along : ALONG_LINE) {
            for (double across : ALONG_LINE) {
                double u = solid.uRange(face).at(along);
                double v = solid.vRange(face).at(across);
                if (solid.body().region(face).contains(u, v)) {
                    Vec3 normal = surface.normal(u, v).times(solid.face(face).sameSense() ? 1 : -1);
                    probes.add(new Probe(face, surface.point(u, v).plus(normal, standOff), normal));
                }
            }
        }
    }

    /** A face's probes, with more where its long straight edges pass nearest to the middle of a column. */
    List<Probe> over(int face, Column column) {
        List<Probe> probes = new ArrayList<>(of(face));
        int[] edges = solid.edgesOf(face);
        for (int i = 0; i < Math.min(edges.length, MOST_ON_EDGES); i++) {
            Edge edge = solid.edge(edges[i]);
            if (edge.curve() instanceof Line line && aag.leftFace(edges[i]) != aag.rightFace(edges[i])) {
                double at = column.nearestOn(line);
                if (edge.range().contains(at) && column.covers(line.point(at))) {
                    probes.add(beside(face, edges[i], at));
                }
            }
        }
        return probes;
    }
}
