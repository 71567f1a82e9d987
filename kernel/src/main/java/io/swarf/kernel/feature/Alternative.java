package io.swarf.kernel.feature;

import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Another, equally sound reading of a candidate's faces (given as indexes into the body's faces). */
public record Alternative(
        FeatureType type, @Nullable String profile, List<Integer> faces, Map<Dimension, Double> dimensions) {}
