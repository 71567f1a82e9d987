package io.swarf.kernel.solid;

/** Where a point lies with respect to a body. */
public enum Location {
    INSIDE,
    ON,
    OUTSIDE
}
