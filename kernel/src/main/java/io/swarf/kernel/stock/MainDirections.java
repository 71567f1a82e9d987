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

/** The directions that a body's faces single out: normals of flats and axes of round faces, by area. Linear in faces. */
final class MainDirections {
    /** With more distinct directions than this, those of the largest faces are kept. */
    private static final int MOST = 48;

    /** A hole says less about the stock than an outer face does. */
    private static final double HOLLOW_WEIGHT = 0.25;

    private static final class Tally implements Comparable<Tally> {
        private final Vec3 direction;
        private double weight;

        Tally(Vec3 direction, double weight) {
            this.direction = direction;
            this.weight = weight;
        }

        @Override
        public int compareTo(Tally other) {
            return Double.compare(other.weight, weight);
        }
    }

    private MainDirections() {}

    /** Unit vectors without regard to their sense, weightiest first. */
    static List<Vec3> of(Solid solid) {
        List<Tally> faces = new ArrayList<>();
        for (int index = 0; index < solid.body().faces().size(); index++) {
            Face face = solid.face(index);
            if (face.surface() instanceof Plane plane) {
                faces.add(new Tally(plane.frame().z(), solid.area(index)));
            } else if (face.surface() instanceof Axial axial && !(axial instanceof Sphere)) {
                faces.add(new Tally(axial.frame().z(), solid.area(index) * (face.sameSense() ? 1 : HOLLOW_WEIGHT)));
            } else if (face.surface() instanceof Extrusion extrusion) {
                faces.add(new Tally(extrusion.direction(), solid.area(index)));
            } else if (face.surface() instanceof Revolution revolution) {
                faces.add(new Tally(revolution.axis(), solid.area(index)));
            }
        }
        Collections.sort(faces);
        List<Tally> tallies = new ArrayList<>();
        for (Tally face : faces) {
            int at = 0;
            while (at < tallies.size() && !solid.tolerance().parallel(tallies.get(at).direction, face.direction)) {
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
            directions.add(tally.direction);
        }
        return directions;
    }
}
