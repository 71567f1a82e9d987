package io.swarf.analysis;

import io.swarf.analysis.model.Border;
import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.brep.Body;
import io.swarf.kernel.brep.Coedge;
import io.swarf.kernel.brep.Face;
import io.swarf.kernel.brep.Loop;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.BSplineSurface;
import io.swarf.kernel.geometry.Cone;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Extrusion;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.geometry.Revolution;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.geometry.Torus;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import io.swarf.kernel.stock.Stock;
import io.swarf.schema.BodyReport;
import io.swarf.schema.FaceResult;
import io.swarf.schema.FaceRole;
import io.swarf.schema.type.Trait;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Describes each face, and counts the body's parts, after Kataraki and Abu Mansor's report. */
final class FaceReport {
    /** A curved face looks down when its shadow from below exceeds that from above by this share of its area. */
    private static final double LEVEL = 0.02;

    private FaceReport() {}

    static List<FaceResult> faces(ChosenFeatures chosen) {
        Solid solid = chosen.solid();
        Map<Integer, List<Integer>> chamferEdges = chamferEdges(chosen);
        List<FaceResult> faces = new ArrayList<>(solid.body().faces().size());
        for (Face face : solid.body().faces()) {
            int index = faces.size();
            FaceRole role = chosen.ownersOf(index).length > 0
                    ? FaceRole.FEATURE
                    : chosen.aag().stock().onBoundary(solid, index)
                                    || chosen.aag().inBlank(chosen.aag().nodeOf(index))
                            ? FaceRole.STOCK
                            : FaceRole.UNEXPLAINED;
            boolean regular = face.surface() instanceof Plane || face.surface() instanceof Axial;
            faces.add(new FaceResult(
                    face.id(),
                    nameOf(face.surface()),
                    solid.area(index),
                    role,
                    regular ? "REGULAR" : "FREEFORM",
                    looksDown(chosen, index) ? "BOTTOM" : "TOP",
                    innerLoops(solid, index),
                    chamferEdges.isEmpty() ? List.of() : chamferEdges.getOrDefault(index, List.of())));
        }
        return faces;
    }

    static BodyReport counts(Body body, Stock stock) {
        List<List<Double>> ranges = new ArrayList<>(3);
        for (Vec3 axis : List.of(Vec3.X, Vec3.Y, Vec3.Z)) {
            Interval range = stock.extent(axis);
            ranges.add(List.of(range.min() + 0.0, range.max() + 0.0));
        }
        return new BodyReport(
                body.shells().size(),
                body.faces().size(),
                body.edges().size(),
                body.vertices().size(),
                ranges);
    }

    /** The edges along which each face was chamfered. Those where a chamfer merely ends are left out. */
    private static Map<Integer, List<Integer>> chamferEdges(ChosenFeatures chosen) {
        Map<Integer, List<Integer>> edges = new HashMap<>();
        for (ChosenFeature feature : chosen.all()) {
            if (!feature.is(Trait.BEVEL)) {
                continue;
            }
            for (Border border : feature.borders()) {
                Arc arc = chosen.aag().arcOf(border.edge());
                double turn = arc == null ? 0 : Math.abs(arc.angle() - Math.PI);
                if (turn > 0 && turn < Math.PI / 2 - chosen.solid().tolerance().angular()) {
                    edges.computeIfAbsent(border.outside(), unused -> new ArrayList<>())
                            .add(chosen.solid().edge(border.edge()).id());
                }
            }
        }
        for (List<Integer> ids : edges.values()) {
            Collections.sort(ids);
        }
        return edges;
    }

    /** The integral of a face's normal is the vector area of its loops, so no point of a curved face is needed. */
    private static boolean looksDown(ChosenFeatures chosen, int face) {
        Solid solid = chosen.solid();
        Vec3 normal = chosen.planeNormal(face);
        if (normal != null) {
            return normal.z() < -solid.tolerance().angular();
        }
        double twiceShadow = 0;
        double perimeter = 0;
        Vec3 base = solid.body().vertices().isEmpty() ? Vec3.ZERO : solid.vertex(0);
        for (Loop loop : solid.face(face).loops()) {
            for (Coedge coedge : loop.coedges()) {
                List<Vec3> points = solid.edgePoints(coedge.edge());
                for (int i = 1; i < points.size(); i++) {
                    Vec3 from = points.get(i - 1);
                    Vec3 to = points.get(i);
                    double cross =
                            (from.x() - base.x()) * (to.y() - base.y()) - (from.y() - base.y()) * (to.x() - base.x());
                    twiceShadow += coedge.forward() ? cross : -cross;
                    perimeter += from.distance(to);
                }
            }
        }
        boolean upright = solid.face(face).surface() instanceof Cylinder cylinder
                && solid.tolerance().parallel(cylinder.frame().z(), Vec3.Z);
        return !upright
                && twiceShadow / 2
                        < -Math.max(LEVEL * solid.area(face), solid.tolerance().linear() * perimeter);
    }

    /** A face that goes all round its surface without a seam has two outer loops, one at each end. */
    private static int innerLoops(Solid solid, int face) {
        List<Loop> loops = solid.face(face).loops();
        if (loops.size() < 2) {
            return 0;
        }
        int outer = 1;
        if (solid.face(face).surface() instanceof Axial axial) {
            int winding = 0;
            for (Loop loop : loops) {
                winding += loop.coedges().isEmpty() || windsRound(solid, loop, axial.frame()) ? 1 : 0;
            }
            outer = Math.max(1, winding);
        }
        return loops.size() - outer;
    }

    private static boolean windsRound(Solid solid, Loop loop, Frame frame) {
        double turn = 0;
        for (Coedge coedge : loop.coedges()) {
            List<Vec3> points = solid.edgePoints(coedge.edge());
            for (int i = 1; i < points.size(); i++) {
                Vec3 from = frame.toLocal(points.get(i - 1));
                Vec3 to = frame.toLocal(points.get(i));
                double step = Math.atan2(from.x() * to.y() - from.y() * to.x(), from.x() * to.x() + from.y() * to.y());
                turn += coedge.forward() ? step : -step;
            }
        }
        return Math.abs(turn) > Math.PI;
    }

    private static String nameOf(Surface surface) {
        if (surface instanceof Plane) {
            return "PLANE";
        } else if (surface instanceof Cylinder) {
            return "CYLINDER";
        } else if (surface instanceof Cone) {
            return "CONE";
        } else if (surface instanceof Sphere) {
            return "SPHERE";
        } else if (surface instanceof Torus) {
            return "TORUS";
        } else if (surface instanceof BSplineSurface) {
            return "BSPLINE";
        } else if (surface instanceof Extrusion) {
            return "EXTRUSION";
        }
        return surface instanceof Revolution ? "REVOLUTION" : "OFFSET";
    }
}
