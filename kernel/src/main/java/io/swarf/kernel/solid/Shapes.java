package io.swarf.kernel.solid;

import io.swarf.kernel.brep.Body;
import io.swarf.kernel.brep.Edge;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Uv;
import io.swarf.kernel.math.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The sampled forms of a body's curved edges and freeform faces, each made when it is first needed. */
final class Shapes {
    private final Body body;
    private final @Nullable EdgeShape[] edges;
    private final List<@Nullable List<Vec3>> points;
    private final @Nullable PatchGrid[] faces;
    private final Map<Integer, Map<Vec3, Uv>> feet = new HashMap<>();

    Shapes(Body body) {
        this.body = body;
        this.points = new ArrayList<>(Collections.nCopies(body.edges().size(), null));
        this.edges = new EdgeShape[body.edges().size()];
        this.faces = new PatchGrid[body.faces().size()];
    }

    List<Vec3> points(int edge) {
        List<Vec3> known = points.get(edge);
        if (known == null) {
            Edge found = body.edges().get(edge);
            known = found.curve() instanceof Line
                    ? List.of(
                            body.vertices().get(found.start()), body.vertices().get(found.end()))
                    : edge(edge).points();
            points.set(edge, known);
        }
        return known;
    }

    EdgeShape edge(int edge) {
        EdgeShape shape = edges[edge];
        if (shape == null) {
            shape = new EdgeShape(body.edges().get(edge), body.tolerance());
            edges[edge] = shape;
        }
        return shape;
    }

    /** The parameters of the point of a freeform face's surface that is nearest to the given one. */
    Uv foot(int face, Vec3 point) {
        Uv foot = feet(face).get(point);
        if (foot == null) {
            foot = body.faces().get(face).surface().project(point);
            rememberFoot(face, point, foot);
        }
        return foot;
    }

    void rememberFoot(int face, Vec3 point, Uv foot) {
        feet(face).put(point, foot);
    }

    private Map<Vec3, Uv> feet(int face) {
        Map<Vec3, Uv> known = feet.get(face);
        if (known == null) {
            known = new HashMap<>();
            feet.put(face, known);
        }
        return known;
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
