package io.swarf.parser.shape;

import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import io.swarf.parser.ErrorCode;
import io.swarf.parser.part21.Attributes;
import io.swarf.parser.part21.Entity;
import io.swarf.parser.part21.EntityType;

/** Reads points, directions, lengths and placements in one representation's units. */
public final class Placements {
    /** A million kilometres: far past any part, and far from where products of lengths overflow. */
    private static final double LONGEST = 1e12;

    private final Units units;

    public Placements(Units units) {
        this.units = units;
    }

    Units units() {
        return units;
    }

    public Vec3 point(Entity entity) {
        Attributes coordinates = entity.require(EntityType.CARTESIAN_POINT)
                .attributes(EntityType.CARTESIAN_POINT, 1)
                .open();
        Vec3 point = new Vec3(length(coordinates, entity), length(coordinates, entity), length(coordinates, entity));
        coordinates.end();
        return point;
    }

    /** The next attribute as a length in millimetres. */
    double length(Attributes attributes, Entity owner) {
        double length = attributes.number() * units.millimetres();
        if (!(Math.abs(length) <= LONGEST)) {
            throw owner.fault(ErrorCode.INVALID_GEOMETRY, "has a length or coordinate beyond " + LONGEST + " mm");
        }
        return length;
    }

    double positiveLength(Attributes attributes, Entity owner) {
        double length = length(attributes, owner);
        if (length <= 0) {
            throw owner.fault(ErrorCode.INVALID_GEOMETRY, "has a radius or axis that is not positive");
        }
        return length;
    }

    /** A unit vector. */
    Vec3 direction(Entity entity) {
        Vec3 ratios = ratios(entity);
        double length = ratios.length();
        if (length == 0 || !Double.isFinite(length)) {
            throw entity.fault(ErrorCode.INVALID_GEOMETRY, "is not a direction: its length is zero or infinite");
        }
        return length == 1 ? ratios : ratios.unit();
    }

    private static Vec3 ratios(Entity entity) {
        Attributes ratios = entity.require(EntityType.DIRECTION)
                .attributes(EntityType.DIRECTION, 1)
                .open();
        Vec3 direction = new Vec3(ratios.number(), ratios.number(), ratios.number());
        ratios.end();
        return direction;
    }

    /** The unit vector along a {@code vector}. */
    Vec3 orientation(Entity vector) {
        return direction(vector.require(EntityType.VECTOR)
                .attributes(EntityType.VECTOR, 1)
                .reference());
    }

    double magnitude(Entity vector) {
        return length(
                vector.require(EntityType.VECTOR)
                        .attributes(EntityType.VECTOR, 1)
                        .skip(1),
                vector);
    }

    /** Unset directions take the defaults of ISO 10303-42: z for the axis, and x or else y for the reference. */
    public Frame frame(Entity placement) {
        Attributes attributes =
                placement.require(EntityType.AXIS2_PLACEMENT_3D).attributes().skip(1);
        Vec3 origin = point(attributes.reference());
        Vec3 axis = attributes.takeUnset() ? Vec3.Z : direction(attributes.reference());
        Vec3 reference = attributes.takeUnset() ? Vec3.ZERO : ratios(attributes.reference());
        double length = reference.length();
        if (length == 0 || !Double.isFinite(length)) {
            reference = axis.y() == 0 && axis.z() == 0 ? Vec3.Y : Vec3.X;
        }
        return Frame.of(origin, axis, reference);
    }
}
