package io.swarf.kernel.aag;

import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.math.Vec3;
import java.util.Arrays;

/** Adjoining faces that lie on one oriented surface. Nodes are compared by identity. */
public final class Node {
    private final int index;
    private final int[] faces;
    private final Surface surface;
    private final boolean sameSense;
    private final double area;
    private final boolean onStock;
    private final int group;

    public Node(int index, int[] faces, Surface surface, boolean sameSense, double area, boolean onStock, int group) {
        this.index = index;
        this.faces = faces;
        this.surface = surface;
        this.sameSense = sameSense;
        this.area = area;
        this.onStock = onStock;
        this.group = group;
    }

    /** The position in {@link Aag#nodes()}. */
    public int index() {
        return index;
    }

    /** Indexes into the body's faces, ascending. The array is shared: do not change it. */
    public int[] faces() {
        return faces;
    }

    /** The surface of the first face. */
    public Surface surface() {
        return surface;
    }

    /** Whether the surface's natural normal points into the air: true on a shaft, false in a bore. */
    public boolean sameSense() {
        return sameSense;
    }

    public double area() {
        return area;
    }

    /** Whether all its faces lie on the boundary of the smallest stock, and on a given blank if there is one. */
    public boolean onStock() {
        return onStock;
    }

    /** The same faces, as ones that have to be cut wherever they lie. */
    public Node offStock() {
        return new Node(index, faces, surface, sameSense, area, false, group);
    }

    /** The position in {@link Aag#groups()}: equal for all nodes on one oriented surface, however far apart. */
    public int group() {
        return group;
    }

    public boolean isPlanar() {
        return surface instanceof Plane;
    }

    /** The outward normal of a planar node. */
    public Vec3 planeNormal() {
        Vec3 natural = ((Plane) surface).frame().z();
        return sameSense ? natural : natural.negated();
    }

    @Override
    public int hashCode() {
        return index;
    }

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public String toString() {
        return index + ":" + surface.getClass().getSimpleName() + Arrays.toString(faces);
    }
}
