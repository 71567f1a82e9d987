package io.swarf.analysis.pattern;

import io.swarf.kernel.math.Vec3;
import java.util.List;
import java.util.Map;

/** A pattern that some features could form. See {@link io.swarf.schema.FeaturePattern} for its parts. */
record Arrangement(
        String kind, List<Member> members, Vec3 origin, List<Vec3> directions, Map<String, Double> dimensions) {
    static final String LINEAR = "LINEAR";
    static final String GRID = "GRID";
    static final String CIRCULAR = "CIRCULAR";
}
