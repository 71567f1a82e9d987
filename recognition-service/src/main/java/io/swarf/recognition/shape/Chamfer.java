package io.swarf.recognition.shape;

import io.swarf.recognition.Proposal;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;

/**
 * The size of an edge break, however it was found.
 *
 * @param across its own width, from support to support
 * @param firstTurn the angle between its normal and one support's, in radians
 * @param exact whether it is flat or conical, so that its turns are the same all along it
 */
public record Chamfer(double across, double firstTurn, double secondTurn, double length, boolean exact) {
    /** On a curved or free support the turn varies along the edge by this much. */
    public static final double SAME_TURN_ON_FREEFORM = Math.toRadians(3);

    /** A chamfer is not obtuse while both of its turns are this near to 45°. */
    private static final double SAME_TURN = Math.toRadians(0.5);

    /** A flat that takes two legs off a square edge. */
    public static Chamfer withLegs(double first, double second, double length) {
        double turn = Math.atan2(second, first);
        return new Chamfer(Math.hypot(first, second), turn, Math.PI / 2 - turn, length, true);
    }

    public Chamfer withLength(double chain) {
        return new Chamfer(across, firstTurn, secondTurn, chain, exact);
    }

    /** Whether it lies at 45° to both supports. */
    public boolean isEven() {
        double off = Math.max(Math.abs(firstTurn - Math.PI / 4), Math.abs(secondTurn - Math.PI / 4));
        return off <= (exact ? SAME_TURN : SAME_TURN_ON_FREEFORM);
    }

    /** To the support from which it takes the longer leg, in radians. */
    public double angle() {
        return Math.min(firstTurn, secondTurn);
    }

    /** The area of the triangle that it cuts from the edge. */
    public double section() {
        return leg(firstTurn) * leg(secondTurn) * Math.sin(firstTurn + secondTurn) / 2;
    }

    /** A proposal with its type and dimensions. */
    public Proposal proposal(String rule, String reason) {
        return new Proposal(isEven() ? FeatureType.CHAMFER : FeatureType.OBTUSE_CHAMFER, rule, reason)
                .size(Dimension.LENGTH, length)
                .size(Dimension.WIDTH, leg(Math.max(firstTurn, secondTurn)))
                .size(Dimension.DEPTH, leg(angle()))
                .angle(Dimension.ANGLE, angle());
    }

    private double leg(double oppositeTurn) {
        return across * Math.sin(oppositeTurn) / Math.sin(firstTurn + secondTurn);
    }
}
