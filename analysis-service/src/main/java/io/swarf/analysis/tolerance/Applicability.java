package io.swarf.analysis.tolerance;

import io.swarf.kernel.brep.Face;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.geometry.Revolution;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.geometry.Surface;
import io.swarf.schema.Requirement;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Whether a requirement makes sense on its faces. One fitting face is enough, since a requirement on a whole feature also
 * names its floor and chamfers.
 */
final class Applicability {
    private Applicability() {}

    /** Why it cannot apply, as a sentence; null if it can. */
    static @Nullable String objection(Requirement requirement, List<Face> faces) {
        if (faces.isEmpty()) {
            return null;
        }
        String ofKind = switch (requirement.getKind()) {
            case "FLATNESS" -> unless(faces, Plane.class::isInstance, "Flatness needs a flat face");
            case "CYLINDRICITY" -> unless(faces, Cylinder.class::isInstance, "Cylindricity needs a cylinder");
            case "ROUNDNESS" -> unless(faces, Applicability::isRound, "Roundness needs a round face");
            case "CONCENTRICITY", "COAXIALITY" ->
                unless(faces, Applicability::isRound, "A common axis needs a round face");
            case "DIAMETER" -> unless(faces, Applicability::isCurved, "A diameter needs a round face");
            case "RADIUS" -> unless(faces, Applicability::isCurved, "A radius needs a curved face");
            case "SPHERICAL_DIAMETER" -> unless(faces, Sphere.class::isInstance, "A spherical diameter needs a sphere");
            default -> null;
        };
        String fit = requirement.getFit();
        return ofKind != null || fit == null ? ofKind : objectionToFit(fit, faces);
    }

    private static @Nullable String objectionToFit(String fit, List<Face> faces) {
        boolean ofHole = Iso286.isOfHole(fit);
        List<Face> round = faces.stream()
                .filter(face -> face.surface() instanceof Cylinder)
                .toList();
        if (round.isEmpty() || round.stream().anyMatch(face -> face.sameSense() != ofHole)) {
            return null;
        }
        return ofHole
                ? fit + " is a hole's fit, but this is a shaft. A shaft's has small letters."
                : fit + " is a shaft's fit, but this is a hole. A hole's has capitals.";
    }

    private static @Nullable String unless(List<Face> faces, Predicate<Surface> fits, String need) {
        return faces.stream().map(Face::surface).anyMatch(fits) ? null : need + ", and none is named.";
    }

    private static boolean isRound(Surface surface) {
        return surface instanceof Axial || surface instanceof Revolution;
    }

    private static boolean isCurved(Surface surface) {
        return !(surface instanceof Plane);
    }
}
