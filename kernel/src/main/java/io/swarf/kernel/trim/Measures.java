package io.swarf.kernel.trim;

import io.swarf.kernel.math.Vec3;

/**
 * Integrals over a face, with its outward normal n.
 *
 * @param area negative where the loops run the wrong way round for the face's sense
 * @param vectorArea the integral of n, which sums to zero over a closed shell
 * @param moment the integral of {@code (point - origin) . n}
 */
public record Measures(double area, Vec3 vectorArea, double moment, Vec3 origin) {
    /** The signed volume of the cone from an apex to the face. Over a closed shell these sum to its volume. */
    public double volumeFrom(Vec3 apex) {
        return (moment + origin.minus(apex).dot(vectorArea)) / 3;
    }
}
