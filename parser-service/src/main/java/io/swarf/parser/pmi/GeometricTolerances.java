package io.swarf.parser.pmi;

import io.swarf.parser.part21.Attributes;
import io.swarf.parser.part21.Entity;
import io.swarf.parser.part21.EntityType;
import io.swarf.parser.pmi.Requirements.Draft;
import io.swarf.schema.Requirement;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads geometric tolerances with their datums, modifiers and zones. */
final class GeometricTolerances {
    /** The characteristics come first; a simple instance of one of the last types states none. */
    static final EntityType[] TYPES = {
        EntityType.ANGULARITY_TOLERANCE,
        EntityType.CIRCULAR_RUNOUT_TOLERANCE,
        EntityType.COAXIALITY_TOLERANCE,
        EntityType.CONCENTRICITY_TOLERANCE,
        EntityType.CYLINDRICITY_TOLERANCE,
        EntityType.FLATNESS_TOLERANCE,
        EntityType.LINE_PROFILE_TOLERANCE,
        EntityType.PARALLELISM_TOLERANCE,
        EntityType.PERPENDICULARITY_TOLERANCE,
        EntityType.POSITION_TOLERANCE,
        EntityType.ROUNDNESS_TOLERANCE,
        EntityType.STRAIGHTNESS_TOLERANCE,
        EntityType.SURFACE_PROFILE_TOLERANCE,
        EntityType.SYMMETRY_TOLERANCE,
        EntityType.TOTAL_RUNOUT_TOLERANCE,
        EntityType.GEOMETRIC_TOLERANCE,
        EntityType.GEOMETRIC_TOLERANCE_WITH_DATUM_REFERENCE
    };

    /** Entities that say more about a tolerance by referring to it. */
    static final EntityType[] QUALIFIERS = {
        EntityType.TOLERANCE_ZONE, EntityType.PROJECTED_ZONE_DEFINITION, EntityType.GEOMETRIC_TOLERANCE_RELATIONSHIP
    };

    private static final int OWN_ATTRIBUTES = 4;
    private static final String CYLINDRICAL = "CYLINDRICAL";

    private final Map<Entity, String> zoneForms = new HashMap<>();
    private final Map<Entity, Double> projections = new HashMap<>();
    private final Map<Entity, Entity> upperSegments = new HashMap<>();

    /** To be called for all {@link #QUALIFIERS} before any tolerance is read. */
    void note(Entity qualifier) {
        if (qualifier.is(EntityType.TOLERANCE_ZONE)) {
            Attributes attributes = qualifier.attributes(EntityType.TOLERANCE_ZONE, OWN_ATTRIBUTES);
            Iterable<Entity> tolerances = attributes.references();
            String form =
                    Requirements.constant(attributes.reference().attributes().string());
            for (Entity tolerance : tolerances) {
                zoneForms.put(tolerance, form.startsWith(CYLINDRICAL) ? CYLINDRICAL : form);
            }
        } else if (qualifier.is(EntityType.PROJECTED_ZONE_DEFINITION)) {
            Attributes attributes = qualifier.attributes();
            Entity zone = attributes.reference();
            double length = Requirements.valueOf(attributes.skip(2).reference());
            for (Entity tolerance :
                    zone.attributes(EntityType.TOLERANCE_ZONE, OWN_ATTRIBUTES).references()) {
                projections.put(tolerance, length);
            }
        } else {
            Attributes attributes = qualifier.attributes();
            if (attributes.string().toLowerCase(Locale.ROOT).startsWith("composite")) {
                Entity upper = attributes.skip(1).reference();
                upperSegments.put(attributes.reference(), upper);
            }
        }
    }

    Draft read(Entity tolerance) {
        String type = tolerance.firstOf(TYPES).name();
        Requirement requirement = Requirements.blank(tolerance, type.substring(0, type.indexOf("_TOLERANCE")));
        Attributes attributes = tolerance.attributes(EntityType.GEOMETRIC_TOLERANCE, 0);
        String name = attributes.string();
        requirement.setText(name.isEmpty() ? null : name);
        Entity magnitude = attributes.skip(1).optionalReference();
        requirement.setValue(magnitude == null ? null : Requirements.valueOf(magnitude));
        Entity target = attributes.reference();
        if (tolerance.isComplex()) {
            readParts(tolerance, requirement);
        } else if (attributes.atList()) {
            DatumSystems.addTo(requirement, attributes.references());
        }
        if (target.is(EntityType.ALL_AROUND_SHAPE_ASPECT)) {
            Requirements.addModifier(requirement, "ALL_AROUND");
        } else if (target.is(EntityType.BETWEEN_SHAPE_ASPECT)) {
            Requirements.addModifier(requirement, "BETWEEN");
        }
        if (projections.containsKey(tolerance)) {
            Requirements.addModifier(requirement, "PROJECTED");
            requirement.getParameters().put("projectedLength", projections.get(tolerance));
        }
        Entity upper = upperSegments.get(tolerance);
        requirement.setRefines(upper == null ? null : upper.id());
        requirement.setZone(zoneForms.get(tolerance));
        return new Draft(requirement, target, CYLINDRICAL.equals(requirement.getZone()) || type.startsWith("POSITION"));
    }

    private static void readParts(Entity tolerance, Requirement requirement) {
        if (tolerance.is(EntityType.GEOMETRIC_TOLERANCE_WITH_DATUM_REFERENCE)) {
            DatumSystems.addTo(
                    requirement,
                    part(tolerance, EntityType.GEOMETRIC_TOLERANCE_WITH_DATUM_REFERENCE)
                            .references());
        }
        if (tolerance.is(EntityType.GEOMETRIC_TOLERANCE_WITH_MODIFIERS)) {
            Attributes modifiers = part(tolerance, EntityType.GEOMETRIC_TOLERANCE_WITH_MODIFIERS)
                    .open();
            Set<String> names = new LinkedHashSet<>();
            while (modifiers.more()) {
                names.add(modifiers.enumeration());
            }
            requirement.getModifiers().addAll(names);
        }
        if (tolerance.is(EntityType.MODIFIED_GEOMETRIC_TOLERANCE)) {
            String condition =
                    part(tolerance, EntityType.MODIFIED_GEOMETRIC_TOLERANCE).enumeration();
            Requirements.addModifier(requirement, DatumSystems.modifier(condition));
        }
        if (readLength(
                tolerance, EntityType.UNEQUALLY_DISPOSED_GEOMETRIC_TOLERANCE, "unequalDisplacement", requirement)) {
            Requirements.addModifier(requirement, "UNEQUALLY_DISPOSED");
        }
        readLength(tolerance, EntityType.GEOMETRIC_TOLERANCE_WITH_MAXIMUM_TOLERANCE, "maximumValue", requirement);
        boolean perUnit =
                readLength(tolerance, EntityType.GEOMETRIC_TOLERANCE_WITH_DEFINED_UNIT, "perLength", requirement);
        if (tolerance.is(EntityType.GEOMETRIC_TOLERANCE_WITH_DEFINED_AREA_UNIT)) {
            Attributes area = part(tolerance, EntityType.GEOMETRIC_TOLERANCE_WITH_DEFINED_AREA_UNIT);
            Requirements.addModifier(requirement, "PER_" + area.enumeration() + "_AREA");
            Entity width = area.optionalReference();
            if (width != null) {
                requirement.getParameters().put("perWidth", Requirements.valueOf(width));
            }
        } else if (perUnit) {
            Requirements.addModifier(requirement, "PER_LENGTH");
        }
    }

    private static boolean readLength(Entity tolerance, EntityType type, String key, Requirement requirement) {
        if (!tolerance.is(type)) {
            return false;
        }
        requirement
                .getParameters()
                .put(key, Requirements.valueOf(part(tolerance, type).reference()));
        return true;
    }

    private static Attributes part(Entity tolerance, EntityType type) {
        return tolerance.attributes(type, OWN_ATTRIBUTES);
    }
}
