package io.swarf.analysis.machinability;

import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.analysis.model.Vectors;
import io.swarf.kernel.math.Figures;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Hit;
import io.swarf.kernel.solid.Solid;
import io.swarf.schema.Finding;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the walls and floors that a feature leaves thin, by short rays into the material from a few points of its larger
 * faces. A thin spot between those points is missed, and an edge that tapers to nothing is no wall.
 */
final class ThinWalls {
    private static final int MOST_FACES = 12;

    /** The far side is parallel where its normal has more than this along the ray. */
    private static final double PARALLEL = 0.95;

    /** A face flexes only if it spans many thicknesses: its area must pass this many squares of the limit. */
    private static final double LEAST_SQUARES = 16;

    private ThinWalls() {}

    static List<Finding> of(ChosenFeatures chosen, ChosenFeature feature, double limit) {
        Solid solid = chosen.solid();
        double[] thinnest = {limit, limit};
        List<List<Integer>> faces = List.of(new ArrayList<>(), new ArrayList<>());
        List<Integer> large = new ArrayList<>(feature.faces());
        large.removeIf(face ->
                solid.area(face) < LEAST_SQUARES * limit * limit || chosen.ownersOf(face)[0] != feature.index());
        for (int i = 0; i < large.size(); i += 1 + large.size() / MOST_FACES) {
            int face = large.get(i);
            int floor = feature.isDepression()
                            && chosen.looksAlong(face, feature.candidate().axis())
                    ? 1
                    : 0;
            double thickness = thickness(solid, face, limit);
            if (Limits.passes(limit, thickness)) {
                thinnest[floor] = Math.min(thinnest[floor], thickness);
                faces.get(floor).add(face);
            }
        }
        List<Finding> found = new ArrayList<>();
        for (int floor = 0; floor < 2; floor++) {
            if (!faces.get(floor).isEmpty()) {
                String message = (floor == 1 ? "The floor" : "A wall") + " is " + Figures.text(thinnest[floor], 2)
                        + " mm thick, and will flex or tear.";
                found.add(new Finding(
                        floor == 1 ? "THIN_FLOOR" : "THIN_WALL",
                        feature.id(),
                        Vectors.faceIds(solid, faces.get(floor)),
                        Figures.rounded(thinnest[floor]),
                        limit,
                        message));
            }
        }
        return found;
    }

    private static double thickness(Solid solid, int face, double limit) {
        double least = limit;
        for (Vec3 point : solid.samples(face)) {
            Vec3 inward = solid.normalAt(face, point).negated();
            Hit hit = solid.firstHit(point, inward, least);
            if (hit != null
                    && hit.face() != face
                    && !hit.entering()
                    && solid.normalAt(hit.face(), hit.point()).dot(inward) > PARALLEL) {
                least = hit.distance();
            }
        }
        return least;
    }
}
