package io.swarf.kernel.solid;

import io.swarf.kernel.brep.Body;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.math.BoxTree;
import io.swarf.kernel.math.Uv;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.trim.Containment;
import java.util.ArrayList;
import java.util.List;

/** One ray's way through a body: crosses it with each face that the spatial index offers. */
final class RayCast implements BoxTree.RayVisitor {
    /** A hit at a smaller sine than this is too shallow to tell inside from outside by. */
    private static final double SHALLOW = 0.02;

    private final Body body;
    private final Shapes shapes;
    private final Vec3 origin;
    private final Vec3 direction;
    private final boolean firstOnly;
    private final List<Hit> hits = new ArrayList<>();

    private double reach;
    private double nearestDoubt = Double.POSITIVE_INFINITY;

    RayCast(Body body, Shapes shapes, Vec3 origin, Vec3 direction, boolean firstOnly) {
        this.body = body;
        this.shapes = shapes;
        this.origin = origin;
        this.direction = direction.unit();
        this.firstOnly = firstOnly;
    }

    /** The hits from near to far. Faces that are crossed the same way at one place, as on an edge, count once. */
    List<Hit> run(BoxTree faces, double maxDistance) {
        faces.alongRay(origin, direction, maxDistance, this);
        if (hits.size() < 2) {
            return hits;
        }
        hits.sort((a, b) ->
                a.distance() != b.distance() ? Double.compare(a.distance(), b.distance()) : a.face() - b.face());
        List<Hit> distinct = new ArrayList<>(hits.size());
        double lastEntry = Double.NEGATIVE_INFINITY;
        double lastExit = Double.NEGATIVE_INFINITY;
        for (Hit hit : hits) {
            if (!body.tolerance().same(hit.distance(), hit.entering() ? lastEntry : lastExit)) {
                distinct.add(hit);
                lastEntry = hit.entering() ? hit.distance() : lastEntry;
                lastExit = hit.entering() ? lastExit : hit.distance();
            }
        }
        return distinct;
    }

    /** Whether the ray touched an edge or grazed a face at or before a distance. */
    boolean isDoubtfulUpTo(double distance) {
        return nearestDoubt <= distance + body.tolerance().linear();
    }

    @Override
    public double visit(int face, double limit) {
        reach = limit;
        Surface surface = body.faces().get(face).surface();
        if (surface instanceof Plane plane) {
            Vec3 normal = plane.frame().z();
            double distance = plane.frame().origin().heightAbove(origin, normal) / direction.dot(normal);
            if (inReach(distance)) {
                offer(face, distance, plane.project(origin.plus(direction, distance)));
            }
        } else if (surface instanceof Axial axial) {
            for (double distance : AxialCrossings.of(axial, origin, direction)) {
                if (inReach(distance)) {
                    offerAxial(face, axial, distance);
                }
            }
        } else {
            for (Vec3 crossing : shapes.grid(face).crossings(origin, direction, reach)) {
                if (inReach(crossing.x())) {
                    offer(face, crossing.x(), new Uv(crossing.y(), crossing.z()));
                }
            }
        }
        return reach;
    }

    private boolean inReach(double distance) {
        return distance > body.tolerance().linear() && distance <= reach && Double.isFinite(distance);
    }

    private void offerAxial(int face, Axial surface, double distance) {
        Vec3 point = origin.plus(direction, distance);
        if (surface instanceof Cylinder
                || surface.distance(point) <= body.tolerance().linear()) {
            offer(face, distance, surface.project(point));
        }
    }

    /** Records a crossing of a face's surface, if it is on the face. */
    private void offer(int face, double distance, Uv at) {
        Containment place = body.region(face).locate(at.u(), at.v());
        if (place == Containment.EXTERIOR) {
            return;
        }
        double sine = body.faces().get(face).surface().normal(at.u(), at.v()).dot(direction);
        if (place == Containment.BOUNDARY || Math.abs(sine) < SHALLOW) {
            nearestDoubt = Math.min(nearestDoubt, distance);
        }
        if (Math.abs(sine) > body.tolerance().angular()) {
            hits.add(new Hit(
                    face,
                    distance,
                    origin.plus(direction, distance),
                    (sine < 0) == body.faces().get(face).sameSense()));
            if (firstOnly) {
                reach = distance;
            }
        }
    }
}
