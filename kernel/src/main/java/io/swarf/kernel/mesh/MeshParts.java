package io.swarf.kernel.mesh;

import io.swarf.kernel.math.IntList;
import io.swarf.kernel.math.Vec3;
import java.util.ArrayList;
import java.util.List;

/** A mesh while it grows. */
final class MeshParts {
    private final List<Vec3> positions = new ArrayList<>();
    private final IntList triangles = new IntList();
    private final IntList faces = new IntList();

    int add(Vec3 position) {
        positions.add(position);
        return positions.size() - 1;
    }

    Vec3 position(int index) {
        return positions.get(index);
    }

    /** Adds a triangle, unless two of its corners are one, as they are at a pole. */
    void addTriangle(int face, int a, int b, int c) {
        if (a != b && b != c && c != a) {
            triangles.add(a);
            triangles.add(b);
            triangles.add(c);
            faces.add(face);
        }
    }

    Mesh finish(int[][] edgePolylines) {
        double[] coordinates = new double[3 * positions.size()];
        for (int i = 0; i < positions.size(); i++) {
            positions.get(i).copyTo(coordinates, 3 * i);
        }
        return new Mesh(coordinates, triangles.toArray(), faces.toArray(), edgePolylines);
    }
}
