package io.swarf.analysis.pattern;

import io.swarf.analysis.model.ChosenFeature;
import io.swarf.kernel.math.Vec3;

/** A feature that may be in a pattern, at the place by which it is compared. */
record Member(ChosenFeature feature, Vec3 position) {
    Vec3 axis() {
        return feature.candidate().axis();
    }
}
