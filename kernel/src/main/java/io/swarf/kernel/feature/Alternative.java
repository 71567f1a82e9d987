package io.swarf.kernel.feature;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Another, equally sound reading of a candidate's faces (given as indexes into the body's faces). */
public record Alternative(String type, @Nullable String profile, List<Integer> faces, Map<String, Double> dimensions) {}
