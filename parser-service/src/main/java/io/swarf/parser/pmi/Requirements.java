package io.swarf.parser.pmi;

import io.swarf.parser.ErrorCode;
import io.swarf.parser.part21.Entity;
import io.swarf.parser.shape.Measure;
import io.swarf.schema.Requirement;
import java.util.ArrayList;
import java.util.Locale;
import java.util.TreeMap;

/** What all readers of requirements share. */
final class Requirements {
    /** Unit conversion leaves noise such as 0.12700000000000003; this many steps to the unit remove it. */
    private static final double STEPS = 1e9;

    /**
     * A requirement before it has faces.
     *
     * @param target the shape aspect, dimension or product that it applies to
     * @param round whether it is about a diameter or an axis
     */
    record Draft(Requirement requirement, Entity target, boolean round) {}

    private Requirements() {}

    static Requirement blank(Entity source, String kind) {
        Requirement requirement = new Requirement();
        requirement.setSource(source.id());
        requirement.setKind(kind);
        requirement.setDatums(new ArrayList<>());
        requirement.setFaces(new ArrayList<>());
        requirement.setFeatures(new ArrayList<>());
        requirement.setModifiers(new ArrayList<>());
        requirement.setDatumModifiers(new ArrayList<>());
        requirement.setParameters(new TreeMap<>());
        requirement.setFromFaces(new ArrayList<>());
        return requirement;
    }

    /** A shallow copy, for a requirement that applies to several bodies. */
    static Requirement copy(Requirement original) {
        Requirement copy = new Requirement();
        for (int field = 0; field < original.getSchema().getFields().size(); field++) {
            copy.put(field, original.get(field));
        }
        return copy;
    }

    /** A length in millimetres or an angle in degrees. */
    static double valueOf(Entity measure) {
        Measure read = Measure.of(measure);
        return switch (read.dimension()) {
            case LENGTH -> tidy(read.value());
            case ANGLE -> tidy(Math.toDegrees(read.value()));
            case OTHER -> throw measure.fault(ErrorCode.INVALID_UNITS, "is neither a length nor an angle");
        };
    }

    static double tidy(double value) {
        return Math.abs(value) < STEPS ? Math.rint(value * STEPS) / STEPS + 0.0 : value;
    }

    /** A term of the standard as a constant: "controlled radius" is CONTROLLED_RADIUS. */
    static String constant(String term) {
        return term.toUpperCase(Locale.ROOT).replace(' ', '_').replace('-', '_');
    }

    static void addModifier(Requirement requirement, String modifier) {
        if (!modifier.isEmpty() && !requirement.getModifiers().contains(modifier)) {
            requirement.getModifiers().add(modifier);
        }
    }
}
