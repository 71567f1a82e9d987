package io.swarf.kernel.brep;

import io.swarf.kernel.geometry.Surface;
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
}
