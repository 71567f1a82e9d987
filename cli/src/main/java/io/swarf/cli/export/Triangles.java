package io.swarf.cli.export;

import io.swarf.kernel.math.IntList;
import io.swarf.kernel.math.Vec3;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Triangles in the single precision of mesh files. Corners that round to one point are one, so closed stays closed. */
final class Triangles {
    private final List<Vec3> positions = new ArrayList<>();
    private final Map<Vec3, Integer> indexes = new HashMap<>();
    private final IntList corners = new IntList();

    /** Adds the triangle whose indexes start at {@code offset}. */
    void add(double[] coordinates, int[] triangles, int offset) {
        add(List.of(
                Vec3.at(coordinates, 3 * triangles[offset]),
                Vec3.at(coordinates, 3 * triangles[offset + 1]),
                Vec3.at(coordinates, 3 * triangles[offset + 2])));
    }

    /** Adds a triangle, unless rounding leaves nothing of it. */
    void add(List<Vec3> triangle) {
        Vec3 a = rounded(triangle.get(0));
        Vec3 b = rounded(triangle.get(1));
        Vec3 c = rounded(triangle.get(2));
        if (a.equals(b) || b.equals(c) || c.equals(a)) {
            return;
        }
        for (Vec3 corner : List.of(a, b, c)) {
            Integer known = indexes.putIfAbsent(corner, positions.size());
            corners.add(known == null ? positions.size() : known);
            if (known == null) {
                positions.add(corner);
            }
        }
    }

    List<Vec3> positions() {
        return positions;
    }

    int count() {
        return corners.size() / 3;
    }

    int index(int triangle, int corner) {
        return corners.get(3 * triangle + corner);
    }

    Vec3 corner(int triangle, int corner) {
        return positions.get(index(triangle, corner));
    }

    static void put(ByteBuffer out, Vec3 vector) {
        out.putFloat((float) vector.x()).putFloat((float) vector.y()).putFloat((float) vector.z());
    }

    /** Adding zero turns a negative zero into a plain one. */
    private static Vec3 rounded(Vec3 exact) {
        return new Vec3((float) exact.x() + 0.0, (float) exact.y() + 0.0, (float) exact.z() + 0.0);
    }
}
