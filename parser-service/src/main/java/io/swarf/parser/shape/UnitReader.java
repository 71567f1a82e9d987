package io.swarf.parser.shape;

import io.swarf.parser.ErrorCode;
import io.swarf.parser.RejectedFileException;
import io.swarf.parser.WarningCode;
import io.swarf.parser.Warnings;
import io.swarf.parser.part21.Entity;
import io.swarf.parser.part21.EntityType;
import io.swarf.parser.part21.ExchangeFile;
import io.swarf.parser.shape.Measure.Dimension;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the units of a body from its own representation's context. Nothing is assumed without a warning. */
final class UnitReader {
    private static final double INCH = 25.4;
    /** Factors this close, relatively, are one unit written with different digits. */
    private static final double SAME_FACTOR = 1e-5;

    private final ExchangeFile file;
    private final Warnings warnings;
    private final Map<Entity, Units> byRepresentation = new HashMap<>();

    UnitReader(ExchangeFile file, Warnings warnings) {
        this.file = file;
        this.warnings = warnings;
    }

    /** The units of the first of an item's representations that states any. */
    Units of(Entity item, List<Entity> representations) {
        for (Entity representation : representations) {
            Units units = byRepresentation.get(representation);
            if (units == null) {
                units = stated(representation
                        .attributes(EntityType.REPRESENTATION, 0)
                        .skip(2)
                        .reference());
            }
            if (units != null) {
                byRepresentation.put(representation, units);
                return units;
            }
        }
        return assumed(item);
    }

    private @Nullable Units stated(Entity context) {
        if (!context.is(EntityType.GLOBAL_UNIT_ASSIGNED_CONTEXT)) {
            return null;
        }
        double length = 0;
        double angle = 0;
        for (Entity unit :
                context.attributes(EntityType.GLOBAL_UNIT_ASSIGNED_CONTEXT, 2).references()) {
            Measure size = Measure.ofUnit(unit);
            if (size.dimension() == Dimension.LENGTH) {
                length = sole(length, size.value(), context);
                checkInch(unit, size.value());
            } else if (size.dimension() == Dimension.ANGLE) {
                angle = sole(angle, size.value(), context);
            } else if (unit.isAny(EntityType.LENGTH_UNIT, EntityType.PLANE_ANGLE_UNIT)) {
                throw unit.fault(ErrorCode.INVALID_UNITS, "is a unit whose size the file does not give");
            }
        }
        return length == 0 ? null : new Units(length, angle == 0 ? 1 : angle, uncertainty(context));
    }

    private static double sole(double earlier, double size, Entity context) {
        if (earlier != 0 && !same(earlier, size)) {
            throw context.fault(ErrorCode.INVALID_UNITS, "assigns two different units to one quantity");
        }
        return size;
    }

    private void checkInch(Entity unit, double millimetres) {
        if (unit.is(EntityType.CONVERSION_BASED_UNIT) && !same(millimetres, INCH)) {
            String name = unit.attributes(EntityType.CONVERSION_BASED_UNIT, 1).string();
            if (name.toUpperCase(Locale.ROOT).equals("INCH")) {
                warnings.add(
                        WarningCode.UNITS_SUSPECT,
                        unit + " is named an inch but defined as " + millimetres
                                + " mm. The definition was used: check the part's size");
            }
        }
    }

    /** A body does not need one, so an uncertainty that cannot be read counts as not stated. */
    private static double uncertainty(Entity context) {
        try {
            return statedUncertainty(context);
        } catch (RejectedFileException unreadable) {
            if (unreadable.isFatal()) {
                throw unreadable;
            }
            return 0;
        }
    }

    private static double statedUncertainty(Entity context) {
        if (context.is(EntityType.GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT)) {
            for (Entity stated : context.attributes(EntityType.GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT, 2)
                    .references()) {
                Measure measure = Measure.of(stated);
                if (measure.dimension() == Dimension.LENGTH && measure.value() > 0) {
                    return measure.value();
                }
            }
        }
        return 0;
    }

    private Units assumed(Entity item) {
        double length = 0;
        double angle = 1;
        for (Entity unit : file.all(EntityType.LENGTH_UNIT, EntityType.PLANE_ANGLE_UNIT)) {
            Measure size = Measure.ofUnit(unit);
            if (size.dimension() == Dimension.ANGLE && size.value() != 1) {
                angle = size.value();
            } else if (size.dimension() == Dimension.LENGTH) {
                if (length != 0 && !same(length, size.value())) {
                    throw item.fault(ErrorCode.INVALID_UNITS, "has no length unit, and the file defines several");
                }
                length = size.value();
            }
        }
        warnings.add(
                WarningCode.UNITS_ASSUMED,
                item + " has no length unit. "
                        + (length == 0 ? "Millimetres were" : "The file's only one, " + length + " mm, was")
                        + " assumed: check the part's size");
        return new Units(length == 0 ? 1 : length, angle, 0);
    }

    private static boolean same(double a, double b) {
        return Math.abs(a / b - 1) < SAME_FACTOR;
    }
}
