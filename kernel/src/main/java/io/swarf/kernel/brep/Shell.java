package io.swarf.kernel.brep;

import java.util.List;

/**
 * A closed set of faces: the outside of a body, or a void within it.
 *
 * @param id the STEP entity number
 * @param faces indexes into the body's faces
 */
public record Shell(int id, boolean outer, List<Integer> faces) {
    public Shell {
        faces = List.copyOf(faces);
    }
}
