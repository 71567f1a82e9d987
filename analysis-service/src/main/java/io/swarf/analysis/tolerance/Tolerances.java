package io.swarf.analysis.tolerance;

import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.kernel.brep.Face;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.math.Figures;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.schema.Finding;
import io.swarf.schema.Requirement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives fits their limits, finds the requirements that cannot apply, and tells what the others ask of each face. */
public final class Tolerances {
    /** Drilling and ordinary finishing hold IT9; reaming, boring and fine turning hold IT6. */
    private static final int FINE_GRADE = 8;

    private static final int GROUND_GRADE = 5;

    /** Zones of form and position, in millimetres, up to which a face is finished finely, and ground. */
    private static final double FINE_ZONE = 0.05;

    private static final double GROUND_ZONE = 0.005;

    /** The same for Ra in micrometres; ordinary finishing gives about 3.2. */
    private static final double FINE_ROUGHNESS = 1.6;

    private static final double GROUND_ROUGHNESS = 0.4;

    private static final Set<String> OF_FORM = Set.of("STRAIGHTNESS", "FLATNESS", "ROUNDNESS", "CYLINDRICITY");
    private static final Set<String> OF_PLACE = Set.of(
            "POSITION",
            "LINE_PROFILE",
            "SURFACE_PROFILE",
            "PARALLELISM",
            "PERPENDICULARITY",
            "ANGULARITY",
            "CONCENTRICITY",
            "COAXIALITY",
            "SYMMETRY",
            "CIRCULAR_RUNOUT",
            "TOTAL_RUNOUT");

    private final ChosenFeatures chosen;
    private final Map<Integer, Demand> ofFace = new HashMap<>();
    private final List<Finding> findings = new ArrayList<>();
    private Demand ofBody = Demand.NONE;

    /** Fills in the limits of those of the requirements that have a fit. */
    public Tolerances(ChosenFeatures chosen, List<Requirement> requirements) {
        this.chosen = chosen;
        for (Requirement requirement : requirements) {
            List<Integer> faces = chosen.facesWithIds(requirement.getFaces());
            addLimits(requirement, faces);
            String objection = Applicability.objection(
                    requirement, faces.stream().map(chosen.solid()::face).toList());
            if (objection != null) {
                report("INAPPLICABLE_REQUIREMENT", requirement, objection);
                continue;
            }
            Demand demand = demand(requirement);
            if (requirement.getFaces().isEmpty() && requirement.getKind().equals("ROUGHNESS")) {
                ofBody = ofBody.max(demand);
            }
            faces.forEach(face -> ofFace.merge(face, demand, Demand::max));
        }
    }

    public List<Finding> findings() {
        return findings;
    }

    /** The most that is asked of any of some faces, given by index. */
    public Demand on(List<Integer> faces) {
        Demand most = ofBody;
        for (int i = 0; i < faces.size() && !ofFace.isEmpty(); i++) {
            most = most.max(ofFace.getOrDefault(faces.get(i), Demand.NONE));
        }
        return most;
    }

    private void addLimits(Requirement requirement, List<Integer> faces) {
        String fit = requirement.getFit();
        if (fit == null || (requirement.getLower() != null && requirement.getUpper() != null)) {
            return;
        }
        Double size = requirement.getValue() != null ? requirement.getValue() : modelledSize(faces);
        Interval limits = size == null ? null : Iso286.deviations(fit, size);
        if (limits == null) {
            report(
                    "UNKNOWN_FIT",
                    requirement,
                    size == null
                            ? "The fit " + fit + " has no nominal size, so it has no limits."
                            : "No ISO 286 limits are known for " + fit + " at " + Figures.text(size) + " mm.");
            return;
        }
        requirement.setValue(size);
        requirement.setLower(Objects.requireNonNullElse(requirement.getLower(), limits.min()));
        requirement.setUpper(Objects.requireNonNullElse(requirement.getUpper(), limits.max()));
    }

    /** A cylinder's diameter, or the distance between two flats that face opposite ways. */
    private @Nullable Double modelledSize(List<Integer> faces) {
        if (faces.isEmpty()) {
            return null;
        }
        Face first = chosen.solid().face(faces.get(0));
        if (first.surface() instanceof Cylinder cylinder) {
            return Figures.rounded(2 * cylinder.radius());
        }
        Vec3 normal = chosen.planeNormal(faces.get(0));
        for (int face : faces) {
            if (normal != null && chosen.looksAlong(face, normal.negated())) {
                return Figures.rounded(
                        Math.abs(chosen.cornerOf(face).heightAbove(chosen.cornerOf(faces.get(0)), normal)));
            }
        }
        return null;
    }

    private static Demand demand(Requirement requirement) {
        String kind = requirement.getKind();
        Double value = requirement.getValue();
        if (value == null || !(value > 0) || !Double.isFinite(value)) {
            return Demand.NONE;
        }
        if (kind.equals("ROUGHNESS")) {
            return graded(value, FINE_ROUGHNESS, GROUND_ROUGHNESS, "Ra " + Figures.text(value), false);
        }
        String name = kind.toLowerCase(Locale.ROOT).replace('_', ' ');
        if (OF_FORM.contains(kind) || OF_PLACE.contains(kind)) {
            return graded(
                    value,
                    FINE_ZONE,
                    GROUND_ZONE,
                    name + " " + Figures.text(value, 4) + " mm",
                    OF_PLACE.contains(kind));
        }
        Double lower = requirement.getLower();
        Double upper = requirement.getUpper();
        if (lower == null || upper == null || !(upper > lower) || kind.equals("ANGLE")) {
            return Demand.NONE;
        }
        String cause = requirement.getFit() != null
                ? requirement.getFit()
                : name + " within " + Figures.text(upper - lower, 4) + " mm";
        return graded(Iso286.grade(upper - lower, value), FINE_GRADE, GROUND_GRADE, cause, kind.equals("DISTANCE"));
    }

    private static Demand graded(double value, double fine, double ground, String cause, boolean located) {
        return value > fine
                ? Demand.NONE
                : new Demand(value > ground ? Demand.Grade.FINE : Demand.Grade.GROUND, cause, located);
    }

    private void report(String code, Requirement requirement, String message) {
        String feature = requirement.getFeatures().isEmpty()
                ? ""
                : requirement.getFeatures().get(0);
        findings.add(new Finding(code, feature, requirement.getFaces(), null, null, message));
    }
}
