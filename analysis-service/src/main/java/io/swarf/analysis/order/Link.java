package io.swarf.analysis.order;

/**
 * A relation or an order between two features, given by index.
 *
 * @param kind the public name of the relation, or of the reason for the order
 */
public record Link(int from, String kind, int to) {}
