package io.swarf.kernel.brep;

import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.math.Vec3;
import java.util.ArrayList;
import java.util.List;

/**
 * A piece of a surface. On a plane the first loop is the outer one; a face that goes round its surface need have no
 * outer loop, and a whole sphere or torus no loop at all.
 *
 * @param id the STEP entity number
 * @param sameSense whether the surface's natural normal points into the air
 */
public record Face(int id, Surface surface, boolean sameSense, List<Loop> loops) {
    public Face {
        loops = List.copyOf(loops);
    }

    /** The unit normal, towards the air, at the point of the surface nearest to the given one. */
    public Vec3 normalAt(Vec3 point) {
        Vec3 natural = surface.normalNear(point);
        return sameSense ? natural : natural.negated();
    }

    Face withLoops(List<Loop> others) {
        return new Face(id, surface, sameSense, others);
    }

    Face withSenseFlipped() {
        return new Face(id, surface, !sameSense, loops);
    }

    Face withLoopsReversed() {
        List<Loop> reversed = new ArrayList<>(loops.size());
        for (Loop loop : loops) {
            reversed.add(loop.reversed());
        }
        return withLoops(reversed);
    }
}
