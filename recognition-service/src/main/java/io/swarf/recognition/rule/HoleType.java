package io.swarf.recognition.rule;

import io.swarf.kernel.feature.Segment;
import io.swarf.kernel.math.Tolerance;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.shape.EdgeBreaks;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;

/** The types of round hole. The first whose pattern fits a shape names it. */
enum HoleType {
    CROSS(FeatureType.CROSS_HOLE, "One hollow diameter that enters through a turned surface.") {
        @Override
        boolean fits(HoleShape shape, boolean crossesTurned, Tolerance tolerance) {
            return crossesTurned && PLAIN.fits(shape, true, tolerance);
        }
    },

    PLAIN(FeatureType.THROUGH_HOLE, "One hollow diameter.") {
        @Override
        boolean fits(HoleShape shape, boolean crossesTurned, Tolerance tolerance) {
            return shape.segments().stream()
                    .allMatch(segment ->
                            HoleShape.isStraight(segment) && segment.diameter() - shape.leastDiameter() <= LEAST_STEP);
        }
    },

    TAPERED(FeatureType.TAPERED_HOLE, "One hollow cone.") {
        @Override
        boolean fits(HoleShape shape, boolean crossesTurned, Tolerance tolerance) {
            return shape.segments().size() == 1;
        }

        @Override
        void measure(HoleShape shape, Proposal hole) {
            Segment cone = shape.first();
            hole.size(Dimension.DIAMETER, Math.max(cone.diameter(), cone.endDiameter()))
                    .size(Dimension.SMALL_DIAMETER, shape.leastDiameter())
                    .size(Dimension.DEPTH, cone.depth())
                    .angle(Dimension.ANGLE, HoleShape.includedAngle(cone));
        }
    },

    COUNTERSUNK(FeatureType.COUNTERSUNK_HOLE, "A mouth cone at least 1.4 times the bore below it.") {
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
            hole.size(Dimension.SINK_DIAMETER, shape.first().diameter())
                    .angle(Dimension.SINK_ANGLE, HoleShape.includedAngle(shape.first()));
        }
    },

    COUNTERBORED(FeatureType.COUNTERBORE, "Two hollow diameters on one axis, the wider at the mouth.") {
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
            hole.size(Dimension.BORE_DIAMETER, shape.first().diameter())
                    .size(Dimension.BORE_DEPTH, shape.first().depth());
        }
    },

    STEPPED(FeatureType.STEPPED_HOLE, "A stack of hollow surfaces on one axis.") {
        @Override
        boolean fits(HoleShape shape, boolean crossesTurned, Tolerance tolerance) {
            return true;
        }
    };

    /** A smaller step in diameter, in millimetres, lies within a drill's own scatter: it is a slip in the model. */
    private static final double LEAST_STEP = 0.015;

    private final FeatureType through;
    private final String reason;

    HoleType(FeatureType through, String reason) {
        this.through = through;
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
        Proposal hole = new Proposal(shape.blind() ? type.through.blind() : type.through, rule, type.reason);
        type.measure(shape, hole);
        return hole;
    }

    abstract boolean fits(HoleShape shape, boolean crossesTurned, Tolerance tolerance);

    void measure(HoleShape shape, Proposal hole) {
        hole.size(Dimension.DIAMETER, shape.leastDiameter()).size(Dimension.DEPTH, shape.depth());
    }
}
