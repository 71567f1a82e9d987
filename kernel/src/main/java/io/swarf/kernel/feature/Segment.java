package io.swarf.kernel.feature;

/**
 * One stretch of a hole, counted from its mouth.
 *
 * @param diameter at the end nearer the mouth
 * @param endDiameter at the far end; equal to {@code diameter} unless the stretch is conical
 * @param depth the stretch's own length
 */
public record Segment(double diameter, double endDiameter, double depth) {}
