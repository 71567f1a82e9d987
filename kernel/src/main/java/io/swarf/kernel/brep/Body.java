package io.swarf.kernel.brep;

import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import java.util.List;

/** One validated solid, in millimetres. Faces, edges and vertices refer to each other by index into its lists. */
public record Body(
        int id,
        String name,
        int quantity,
        Tolerance tolerance,
        List<Vec3> vertices,
        List<Edge> edges,
        List<Face> faces,
        List<Shell> shells) {}
