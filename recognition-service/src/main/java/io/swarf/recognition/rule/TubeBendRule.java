package io.swarf.recognition.rule;

import io.swarf.kernel.process.ProcessType;
import io.swarf.kernel.profile.BentTube;
import io.swarf.recognition.Proposal;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;

/** A bent tube's {@code BEND}s. The radius is the inner one, as on a sheet, and the length is the tube's diameter. */
final class TubeBendRule implements Rule {
    @Override
    public void apply(PartShapes part) {
        BentTube tube = part.aag.process().type() == ProcessType.PROFILE ? BentTube.of(part.aag) : null;
        if (tube == null) {
            return;
        }
        for (BentTube.Elbow elbow : tube.elbows()) {
            part.reserve(new Proposal(FeatureType.BEND, "tube-arc", "Both sides of a tube follow one arc.")
                    .nodes(elbow.nodes())
                    .at(elbow.frame().origin(), elbow.frame().z())
                    .angle(Dimension.ANGLE, elbow.angle())
                    .size(Dimension.RADIUS, elbow.radius() - tube.diameter() / 2)
                    .size(Dimension.LENGTH, tube.diameter()));
        }
    }
}
