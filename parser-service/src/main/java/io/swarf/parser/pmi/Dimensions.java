package io.swarf.parser.pmi;

import io.swarf.parser.part21.Attributes;
import io.swarf.parser.part21.Entity;
import io.swarf.parser.part21.EntityType;
import io.swarf.parser.part21.MultiMaps;
import io.swarf.parser.pmi.Requirements.Draft;
import io.swarf.schema.Requirement;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads sizes and locations: the nominal value, deviations or limits, the ISO 286 class, and notes such as BASIC. */
final class Dimensions {
    static final EntityType[] SIZES = {
        EntityType.DIMENSIONAL_SIZE,
        EntityType.DIMENSIONAL_SIZE_WITH_PATH,
        EntityType.DIMENSIONAL_SIZE_WITH_DATUM_FEATURE,
        EntityType.ANGULAR_SIZE
    };
    static final EntityType[] LOCATIONS = {
        EntityType.DIMENSIONAL_LOCATION,
        EntityType.DIMENSIONAL_LOCATION_WITH_PATH,
        EntityType.DIRECTED_DIMENSIONAL_LOCATION,
        EntityType.ANGULAR_LOCATION
    };
    /** Entities that say more about a dimension by referring to it. */
    static final EntityType[] QUALIFIERS = {
        EntityType.DIMENSIONAL_CHARACTERISTIC_REPRESENTATION, EntityType.PLUS_MINUS_TOLERANCE
    };

    private final Map<Entity, List<Entity>> representations = new HashMap<>();
    private final Map<Entity, List<Entity>> ranges = new HashMap<>();

    /** A size that is also a datum feature writes a shape aspect's four attributes first. */
    static Attributes sizeAttributes(Entity size) {
        return size.attributes(
                EntityType.DIMENSIONAL_SIZE, size.is(EntityType.DIMENSIONAL_SIZE_WITH_DATUM_FEATURE) ? 4 : 0);
    }

    /** To be called for all {@link #QUALIFIERS} before any dimension is read. */
    void note(Entity qualifier) {
        Attributes attributes = qualifier.attributes();
        Entity first = attributes.reference();
        Entity second = attributes.reference();
        if (qualifier.is(EntityType.PLUS_MINUS_TOLERANCE)) {
            MultiMaps.add(ranges, second, first);
        } else {
            MultiMaps.add(representations, first, second);
        }
    }

    /** Null for a dimension without any value, which exporters write only to carry a tolerance or a datum. */
    @Nullable
    Draft read(Entity dimension) {
        if (!representations.containsKey(dimension) && !ranges.containsKey(dimension)) {
            return null;
        }
        String kind = kindOf(dimension);
        Requirement requirement = Requirements.blank(dimension, kind);
        if (dimension.is(EntityType.DIRECTED_DIMENSIONAL_LOCATION)) {
            Requirements.addModifier(requirement, "DIRECTED");
        }
        for (Entity representation : MultiMaps.get(representations, dimension)) {
            readValues(representation, requirement);
        }
        for (Entity range : MultiMaps.get(ranges, dimension)) {
            readRange(range, requirement);
        }
        return new Draft(requirement, dimension, kind.endsWith("DIAMETER") || kind.endsWith("RADIUS"));
    }

    private static String kindOf(Entity dimension) {
        if (dimension.isAny(EntityType.ANGULAR_SIZE, EntityType.ANGULAR_LOCATION)) {
            return "ANGLE";
        }
        if (dimension.isAny(LOCATIONS)) {
            String name = dimension
                    .attributes(EntityType.SHAPE_ASPECT_RELATIONSHIP, 0)
                    .string();
            return name.equalsIgnoreCase("curved distance") ? "CURVED_DISTANCE" : "DISTANCE";
        }
        String name = Requirements.constant(sizeAttributes(dimension).skip(1).string());
        return switch (name) {
            case "DIAMETER", "RADIUS", "SPHERICAL_DIAMETER", "SPHERICAL_RADIUS", "THICKNESS", "CURVE_LENGTH" -> name;
            default ->
                name.startsWith("TOROIDAL_") && (name.endsWith("_DIAMETER") || name.endsWith("_RADIUS"))
                        ? name
                        : "SIZE";
        };
    }

    private static void readValues(Entity representation, Requirement requirement) {
        Double lowest = null;
        Double highest = null;
        for (Entity item : Items.of(representation)) {
            if (Items.isText(item)) {
                Requirements.addModifier(requirement, noteAsModifier(Items.textOf(item)));
            } else if (Items.isMeasure(item)) {
                double value = Requirements.valueOf(item);
                String name = Items.nameOf(item);
                if (name.equals("lower limit")) {
                    lowest = value;
                } else if (name.equals("upper limit")) {
                    highest = value;
                } else if (name.equals("nominal value") || requirement.getValue() == null) {
                    requirement.setValue(value);
                    readBound(item, requirement);
                }
            }
        }
        if (lowest != null || highest != null) {
            setLimits(lowest, highest, requirement);
        }
    }

    private static String noteAsModifier(String note) {
        return switch (note.toLowerCase(Locale.ROOT)) {
            case "theoretical" -> "BASIC";
            case "auxiliary" -> "REFERENCE";
            default -> Requirements.constant(note);
        };
    }

    /** A value may be qualified as a maximum or a minimum. */
    private static void readBound(Entity item, Requirement requirement) {
        if (item.is(EntityType.QUALIFIED_REPRESENTATION_ITEM)) {
            for (Entity qualifier :
                    item.attributes(EntityType.QUALIFIED_REPRESENTATION_ITEM, 1).references()) {
                if (qualifier.is(EntityType.TYPE_QUALIFIER)) {
                    Requirements.addModifier(
                            requirement,
                            Requirements.constant(qualifier.attributes().string()));
                }
            }
        }
    }

    /** Limits become deviations: from the nominal value or, without one, from their middle. */
    private static void setLimits(@Nullable Double lowest, @Nullable Double highest, Requirement requirement) {
        Double nominal = requirement.getValue();
        double low = Objects.requireNonNullElse(lowest, highest);
        double value = nominal != null ? nominal : (low + Objects.requireNonNullElse(highest, low)) / 2;
        requirement.setValue(Requirements.tidy(value));
        requirement.setLower(lowest == null ? null : Requirements.tidy(lowest - value));
        requirement.setUpper(highest == null ? null : Requirements.tidy(highest - value));
        Requirements.addModifier(requirement, "LIMITS");
    }

    private static void readRange(Entity range, Requirement requirement) {
        if (range.is(EntityType.LIMITS_AND_FITS)) {
            Attributes attributes = range.attributes();
            String deviation = attributes.string();
            String zone = attributes.string().toLowerCase(Locale.ROOT);
            String grade = attributes.string().replace("IT", "");
            String cased = switch (zone) {
                case "shaft" -> deviation.toLowerCase(Locale.ROOT);
                case "hole" -> deviation.toUpperCase(Locale.ROOT);
                default -> deviation;
            };
            requirement.setFit(cased + grade);
            return;
        }
        Attributes bounds = range.require(EntityType.TOLERANCE_VALUE).attributes();
        double lower = Requirements.valueOf(bounds.reference());
        double upper = Requirements.valueOf(bounds.reference());
        requirement.setLower(Math.min(lower, upper));
        requirement.setUpper(Math.max(lower, upper));
    }
}
