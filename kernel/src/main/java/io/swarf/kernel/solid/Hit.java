package io.swarf.kernel.solid;

import io.swarf.kernel.math.Vec3;

/**
 * A place where a ray crosses a face.
 *
 * @param entering whether the ray passes from air into material
 */
public record Hit(int face, double distance, Vec3 point, boolean entering) {}
