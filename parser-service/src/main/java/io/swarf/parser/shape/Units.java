package io.swarf.parser.shape;

/**
 * What the numbers of one representation mean.
 *
 * @param millimetres the length unit
 * @param radians the plane angle unit
 * @param uncertainty the distance in millimetres within which points are the same, or 0 where the file does not say
 */
public record Units(double millimetres, double radians, double uncertainty) {
    /** Degrees for radians, and radians for any other angle unit. */
    Units withOtherAngle() {
        return new Units(millimetres, radians == 1 ? Math.PI / 180 : 1, uncertainty);
    }
}
