package io.swarf.recognition.rule;

import io.swarf.kernel.feature.Segment;
import io.swarf.kernel.math.Tolerance;

/** The types of round hole. The first whose pattern fits a shape names it. */
enum HoleType {
    CROSS("CROSS_HOLE", "BLIND_CROSS_HOLE", "One hollow diameter that enters through a turned surface.") {
        @Override
        boolean fits(HoleShape shape, boolean crossesTurned, Tolerance tolerance) {
            return crossesTurned && PLAIN.fits(shape, true, tolerance);
        }
    },

    PLAIN("THROUGH_HOLE", "BLIND_HOLE", "One hollow diameter.") {
        @Override
        boolean fits(HoleShape shape, boolean crossesTurned, Tolerance tolerance) {
            return shape.segments().size() == 1 && HoleShape.isStraight(shape.first());
        }
    },

    TAPERED("TAPERED_HOLE", "BLIND_TAPERED_HOLE", "One hollow cone.") {
        @Override
        boolean fits(HoleShape shape, boolean crossesTurned, Tolerance tolerance) {
            return shape.segments().size() == 1;
        }

        @Override
        void measure(HoleShape shape, Proposal hole) {
            Segment cone = shape.first();
            hole.size("diameter", Math.max(cone.diameter(), cone.endDiameter()))
                    .size("smallDiameter", shape.leastDiameter())
                    .size("depth", cone.depth())
                    .angle("angle", HoleShape.includedAngle(cone));
        }
    },

    COUNTERSUNK("COUNTERSUNK_HOLE", "BLIND_COUNTERSUNK_HOLE", "A mouth cone at least 1.4 times the bore below it.") {
        @Override
        boolean fits(HoleShape shape, boolean crossesTurned, Tolerance tolerance) {
            Segment sink = shape.first();
            return shape.segments().size() == 2
                    && HoleShape.isStraight(shape.last())
                    && tolerance.same(sink.endDiameter(), shape.last().diameter())
                    && EdgeBreaks.isCountersink(sink.diameter(), sink.endDiameter());
        }

        @Override
        void measure(HoleShape shape, Proposal hole) {
            super.measure(shape, hole);
            hole.size("sinkDiameter", shape.first().diameter())
                    .angle("sinkAngle", HoleShape.includedAngle(shape.first()));
        }
    },

    COUNTERBORED("COUNTERBORE", "BLIND_COUNTERBORE", "Two hollow diameters on one axis, the wider at the mouth.") {
        @Override
        boolean fits(HoleShape shape, boolean crossesTurned, Tolerance tolerance) {
            return shape.segments().size() == 2
                    && HoleShape.isStraight(shape.first())
                    && HoleShape.isStraight(shape.last())
                    && shape.first().diameter() > shape.last().diameter();
        }

        @Override
        void measure(HoleShape shape, Proposal hole) {
            super.measure(shape, hole);
            hole.size("boreDiameter", shape.first().diameter())
                    .size("boreDepth", shape.first().depth());
        }
    },

    STEPPED("STEPPED_HOLE", "STEPPED_HOLE", "A stack of hollow surfaces on one axis.") {
        @Override
        boolean fits(HoleShape shape, boolean crossesTurned, Tolerance tolerance) {
            return true;
        }
    };

    private final String through;
    private final String blind;
    private final String reason;

    HoleType(String through, String blind, String reason) {
        this.through = through;
        this.blind = blind;
        this.reason = reason;
    }

    /** A proposal with the shape's type and that type's dimensions. */
    static Proposal describe(HoleShape shape, boolean crossesTurned, Tolerance tolerance, String rule) {
        HoleType type = STEPPED;
        for (HoleType each : values()) {
            if (each.fits(shape, crossesTurned, tolerance)) {
                type = each;
                break;
            }
        }
        Proposal hole = new Proposal(shape.blind() ? type.blind : type.through, rule, type.reason);
        type.measure(shape, hole);
        return hole;
    }

    abstract boolean fits(HoleShape shape, boolean crossesTurned, Tolerance tolerance);

    void measure(HoleShape shape, Proposal hole) {
        hole.size("diameter", shape.leastDiameter()).size("depth", shape.depth());
    }
}
