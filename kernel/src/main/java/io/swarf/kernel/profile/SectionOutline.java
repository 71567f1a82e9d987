package io.swarf.kernel.profile;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Overlay;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.plane.Region;
import io.swarf.kernel.plane.Span;
import io.swarf.kernel.solid.Solid;
import java.util.List;
import java.util.stream.IntStream;

/** A profile's section in its frame: the cells between its walls, seen end on, through which the body lies. */
final class SectionOutline {
    /** A wall that is neither flat nor round is drawn with this many chords between two of its edge's points. */
    private static final int CHORDS = 4;

    private SectionOutline() {}

    static Region of(Aag aag, ProfileShape profile) {
        Solid solid = aag.solid();
        Frame frame = profile.frame();
        Overlay overlay = new Overlay(10 * solid.tolerance().linear());
        for (Node wall : profile.walls()) {
            if (wall.isPlanar()) {
                Vec3 across = frame.z().cross(wall.planeNormal());
                Vec3 point = aag.samples().of(wall).get(0).point();
                Interval extent = aag.extent(wall, across);
                overlay.add(List.of(Span.line(
                        endOn(frame, point.plus(across, extent.min() - point.dot(across))),
                        endOn(frame, point.plus(across, extent.max() - point.dot(across))))));
                continue;
            }
            for (int face : wall.faces()) {
                addCurved(overlay, solid, frame, face);
            }
        }
        double reach = profile.length() + 2 * profile.width();
        return Region.together(overlay.select(point ->
                solid.firstHit(frame.toWorld(point.x(), point.y(), -profile.width()), frame.z(), reach) != null));
    }

    private static void addCurved(Overlay overlay, Solid solid, Frame frame, int face) {
        if (solid.face(face).surface() instanceof Cylinder cylinder) {
            Interval angles = solid.uRange(face);
            Point2 centre = endOn(frame, cylinder.frame().origin());
            double from =
                    endOn(frame, cylinder.point(angles.min(), 0)).minus(centre).angle();
            double sense = Math.signum(cylinder.frame().z().dot(frame.z()));
            overlay.add(Span.arcs(centre, cylinder.radius(), from, sense * angles.length()));
            return;
        }
        for (int edge : solid.edgesOf(face)) {
            int chords = CHORDS * solid.edgePoints(edge).size();
            overlay.addPolyline(IntStream.rangeClosed(0, chords)
                    .mapToObj(i -> endOn(frame, solid.edge(edge).pointAt((double) i / chords)))
                    .toList());
        }
    }

    private static Point2 endOn(Frame frame, Vec3 point) {
        Vec3 local = frame.toLocal(point);
        return new Point2(local.x(), local.y());
    }
}
