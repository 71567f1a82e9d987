package io.swarf.kernel.trim;

import io.swarf.kernel.geometry.Curve;
import io.swarf.kernel.math.Vec3;

/** One stretch of a face's boundary: a curve from parameter {@code from} to {@code to}, between two vertices. */
public record Rim(Curve curve, double from, double to, Vec3 start, Vec3 end) {}
