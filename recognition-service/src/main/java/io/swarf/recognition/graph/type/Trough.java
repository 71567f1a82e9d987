package io.swarf.recognition.graph.type;

import io.swarf.kernel.math.Interval;
import io.swarf.kernel.plane.Point2;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.graph.cut.SweptVolume;
import io.swarf.recognition.graph.section.Side;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;

/**
 * What all slots have in common: a bottom, a mouth above it, and a length along the sweep.
 *
 * @param bottom the middle of the slot's deepest line, in the section
 * @param mouth the unit direction from there out of the slot
 */
record Trough(SweptVolume cut, Point2 bottom, Point2 mouth, double depth, Interval along) {

    static Trough of(SweptVolume cut, Point2 bottom, Point2 mouth) {
        return new Trough(cut, bottom, mouth, cut.rimBeyond(bottom, mouth), cut.alongSweep());
    }

    /** The angle between two flat walls, through the air. */
    static double angleBetween(Side first, Side second) {
        return Math.PI - Math.abs(first.entry().turnTo(second.entry()));
    }

    static boolean isSquare(SweptVolume cut, Side first, Side second) {
        return Math.abs(first.entry().dot(second.entry())) <= cut.sweep().angular();
    }

    Point2 rim() {
        return bottom.plus(mouth.times(depth));
    }

    /** Starts the shape of {@code type} or of its blind form. */
    Proposal shape(FeatureType type, String rule, String reason, double width) {
        return new Proposal(
                        cut.isBlind() ? type.blind() : type,
                        rule,
                        cut.isBlind() ? reason + ", stopped by an end wall" : reason)
                .size(Dimension.LENGTH, along.length())
                .size(Dimension.WIDTH, width)
                .size(Dimension.DEPTH, depth)
                .mouth(cut.at(rim(), along.mid()), cut.sweep().liftDirection(mouth));
    }
}
