package io.swarf.kernel.trim;

/** Where a point of a surface lies with respect to a face on it. */
public enum Containment {
    INTERIOR,
    BOUNDARY,
    EXTERIOR
}
