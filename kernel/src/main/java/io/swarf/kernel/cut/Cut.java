package io.swarf.kernel.cut;

import io.swarf.kernel.math.Box;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Region;
import java.util.List;

/** A solid that a tool removes: a region, swept along its frame's z or turned about it. */
public sealed interface Cut permits PrismCut, RevolvedCut {
    Frame frame();

    Region region();

    boolean contains(Vec3 point);

    /** How far a point lies inside, negative outside, cut off at plus or minus {@code reach}. */
    double depth(Vec3 point, double reach);

    double volume();

    /** A range that holds it along a unit vector; a tight one unless it has a wall or is a sector. */
    Interval extent(Vec3 direction);

    /** Maps the unit cube evenly onto a simple solid that holds this one. */
    Vec3 pointOfEnvelope(double a, double b, double c);

    double envelopeVolume();

    /** Lines along its edges, about {@code inset} within it, as pairs of points. */
    List<Vec3> wireFrame(double inset);

    default Box box() {
        return new Box(extent(Vec3.X), extent(Vec3.Y), extent(Vec3.Z));
    }
}
