package io.swarf.kernel.stock;

import io.swarf.kernel.brep.Face;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Extrusion;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.geometry.Revolution;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** The directions that a body's faces single out: normals of flats and axes of round faces, by area. Linear in faces. */
final class MainDirections {
    /** With more distinct directions than this, those of the largest faces are kept. */
    private static final int MOST = 48;

    private static final int CENTRES = 3;

    /** A hole says less about the stock than an outer face does. */
    private static final double HOLLOW_WEIGHT = 0.25;

    private static final class Tally implements Comparable<Tally> {
        private final Vec3 vector;
        private double weight;

        Tally(Vec3 vector, double weight) {
            this.vector = vector;
            this.weight = weight;
        }

        @Override
        public int compareTo(Tally other) {
            return Double.compare(other.weight, weight);
        }
    }

    private MainDirections() {}

    /** A flat's normal or a swept face's axis, in either sense; null where the face has neither. */
    static @Nullable Vec3 of(Face face) {
        if (face.surface() instanceof Plane plane) {
            return plane.frame().z();
        }
        if (face.surface() instanceof Axial axial && !(axial instanceof Sphere)) {
            return axial.frame().z();
        }
        if (face.surface() instanceof Extrusion extrusion) {
            return extrusion.direction();
        }
        return face.surface() instanceof Revolution revolution ? revolution.axis() : null;
    }

    static double weight(Solid solid, int face) {
        boolean hollow =
                solid.face(face).surface() instanceof Axial && !solid.face(face).sameSense();
        return solid.area(face) * (hollow ? HOLLOW_WEIGHT : 1);
    }

    /** Unit vectors without regard to their sense, weightiest first. */
    static List<Vec3> of(Solid solid) {
        List<Tally> faces = new ArrayList<>();
        for (int index = 0; index < solid.body().faces().size(); index++) {
            Vec3 direction = of(solid.face(index));
            if (direction != null) {
                faces.add(new Tally(direction, weight(solid, index)));
            }
        }
        return merged(faces, solid.tolerance()::parallel);
    }

    private static List<Vec3> merged(List<Tally> faces, BiPredicate<Vec3, Vec3> same) {
        Collections.sort(faces);
        List<Tally> tallies = new ArrayList<>();
        for (Tally face : faces) {
            int at = 0;
            while (at < tallies.size() && !same.test(tallies.get(at).vector, face.vector)) {
                at++;
            }
            if (at < tallies.size()) {
                tallies.get(at).weight += face.weight;
            } else if (at < MOST) {
                tallies.add(face);
            }
        }
        Collections.sort(tallies);
        List<Vec3> directions = new ArrayList<>(tallies.size());
        for (Tally tally : tallies) {
            directions.add(tally.vector);
        }
        return directions;
    }

    /** A point on each of the few lines along a direction that have the most area round them, weightiest first. */
    static List<Vec3> turningCentres(Solid solid, Vec3 direction) {
        List<Tally> faces = new ArrayList<>();
        for (int index = 0; index < solid.body().faces().size(); index++) {
            Vec3 axis = of(solid.face(index));
            Vec3 centre = Alignment.onAxis(solid.face(index));
            if (centre != null && (axis == null || solid.tolerance().parallel(axis, direction))) {
                faces.add(new Tally(centre.across(direction), weight(solid, index)));
            }
        }
        List<Vec3> centres = merged(faces, solid.tolerance()::same);
        return centres.subList(0, Math.min(CENTRES, centres.size()));
    }
}
