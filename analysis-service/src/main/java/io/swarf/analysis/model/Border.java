package io.swarf.analysis.model;

/**
 * An edge between a feature's face and a face outside the feature.
 *
 * @param convex whether the edge is an outside one, with or without a crease
 * @param tangent whether the faces meet without a crease
 */
public record Border(int edge, int inside, int outside, boolean convex, boolean tangent) {}
