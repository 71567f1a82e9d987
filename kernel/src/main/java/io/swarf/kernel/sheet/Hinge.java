package io.swarf.kernel.sheet;

import io.swarf.kernel.math.Vec3;

/**
 * A straight edge along which two panels run smoothly into each other, on either side of the sheet.
 *
 * @param edge an index into the body's edges
 */
record Hinge(Panel first, Panel second, int edge, Vec3 start, Vec3 end) {
    Panel other(Panel panel) {
        return panel.equals(first) ? second : first;
    }

    boolean joins(Panel panel) {
        return panel.equals(first) || panel.equals(second);
    }
}
