package io.swarf.kernel.mesh;

import io.swarf.kernel.solid.Solid;

/** Meshes a body. */
public final class Mesher {
    private Mesher() {}

    public static Mesh mesh(Solid solid, double deflection) {
        throw new UnsupportedOperationException();
    }
}
