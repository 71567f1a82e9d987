package io.swarf.kernel.solid;

import io.swarf.kernel.brep.Body;
import org.jspecify.annotations.Nullable;

/** The sampled forms of a body's curved edges and freeform faces, each made when it is first needed. */
final class Shapes {
    private final Body body;
    private final @Nullable EdgeShape[] edges;
    private final @Nullable PatchGrid[] faces;

    Shapes(Body body) {
        this.body = body;
        this.edges = new EdgeShape[body.edges().size()];
        this.faces = new PatchGrid[body.faces().size()];
    }

    EdgeShape edge(int edge) {
        EdgeShape shape = edges[edge];
        if (shape == null) {
            shape = new EdgeShape(body.edges().get(edge));
            edges[edge] = shape;
        }
        return shape;
    }

    PatchGrid grid(int face) {
        PatchGrid grid = faces[face];
        if (grid == null) {
            grid = new PatchGrid(body.region(face), body.tolerance());
            faces[face] = grid;
        }
        return grid;
    }
}
