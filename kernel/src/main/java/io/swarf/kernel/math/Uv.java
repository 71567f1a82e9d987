package io.swarf.kernel.math;

/** A point in a surface's parameter plane. */
public record Uv(double u, double v) {}
