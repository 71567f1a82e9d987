package io.swarf.parser.shape;

import io.swarf.parser.ErrorCode;
import io.swarf.parser.part21.Attributes;
import io.swarf.parser.part21.Entity;
import io.swarf.parser.part21.EntityType;
import io.swarf.parser.part21.Nesting;

/** A length in millimetres, an angle in radians, or some other quantity as written. */
public record Measure(Dimension dimension, double value) {
    /** Exporters write a degree with as few as four digits; such a factor means exactly a degree. */
    private static final double ROUNDED_DEGREE = 5e-3;

    private static final double DEGREE = Math.PI / 180;
    private static final double METRE = 1000;

    /** The kinds of quantity that are converted. */
    public enum Dimension {
        LENGTH,
        ANGLE,
        OTHER
    }

    /** Reads any kind of {@code measure_with_unit}. */
    public static Measure of(Entity measure) {
        return of(measure, Nesting.TOP);
    }

    /** The size of a named unit. */
    static Measure ofUnit(Entity unit) {
        return ofUnit(unit, Nesting.TOP);
    }

    private static Measure of(Entity measure, Nesting nesting) {
        int names = measure.type() == EntityType.MEASURE_REPRESENTATION_ITEM ? 1 : 0;
        Attributes attributes = measure.attributes(EntityType.MEASURE_WITH_UNIT, names);
        double value = attributes.number();
        Measure unit = ofUnit(attributes.reference(), nesting);
        if (!Double.isFinite(value * unit.value)) {
            throw measure.fault(ErrorCode.INVALID_UNITS, "is too large a value");
        }
        return new Measure(unit.dimension, value * unit.value);
    }

    private static Measure ofUnit(Entity unit, Nesting nesting) {
        if (unit.is(EntityType.SI_UNIT)) {
            Attributes attributes = unit.attributes(EntityType.SI_UNIT, 1);
            String prefix = attributes.enumeration();
            return switch (attributes.enumeration()) {
                case "METRE", "METER" -> new Measure(Dimension.LENGTH, METRE * factor(prefix, unit));
                case "RADIAN" -> new Measure(Dimension.ANGLE, factor(prefix, unit));
                default -> new Measure(Dimension.OTHER, 1);
            };
        }
        if (!unit.is(EntityType.CONVERSION_BASED_UNIT)) {
            return new Measure(Dimension.OTHER, 1);
        }
        Entity factor =
                unit.attributes(EntityType.CONVERSION_BASED_UNIT, 1).skip(1).reference();
        Measure size = of(factor, nesting.enter(unit));
        if (size.value <= 0) {
            throw unit.fault(ErrorCode.INVALID_UNITS, "has a conversion factor that is not positive");
        }
        boolean degree = size.dimension == Dimension.ANGLE && Math.abs(size.value / DEGREE - 1) < ROUNDED_DEGREE;
        return degree ? new Measure(Dimension.ANGLE, DEGREE) : size;
    }

    private static double factor(String prefix, Entity unit) {
        return switch (prefix) {
            case "" -> 1;
            case "MEGA" -> 1e6;
            case "KILO" -> 1e3;
            case "HECTO" -> 1e2;
            case "DECA" -> 1e1;
            case "DECI" -> 1e-1;
            case "CENTI" -> 1e-2;
            case "MILLI" -> 1e-3;
            case "MICRO" -> 1e-6;
            case "NANO" -> 1e-9;
            case "PICO" -> 1e-12;
            default -> throw unit.fault(ErrorCode.INVALID_UNITS, "has the unusable prefix " + prefix);
        };
    }
}
