package io.swarf.kernel.brep;

import io.swarf.kernel.geometry.Curve;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.math.Vec3;
import java.util.List;

/** Makes a {@link Body} from topology as exporters write it. */
public final class BodyBuilder {
    /** Starts a body from a file that states the given uncertainty in millimetres, or 0. */
    public BodyBuilder(int id, String name, int quantity, double uncertainty) {}

    /** Adds a vertex and returns its index. */
    public int addVertex(Vec3 point) {
        throw new UnsupportedOperationException();
    }

    /** Adds an edge from one vertex to another, along its curve if {@code sameSense}, and returns its index. */
    public int addEdge(int id, Curve curve, int start, int end, boolean sameSense) {
        throw new UnsupportedOperationException();
    }

    /** Adds a face and returns its index. A coedge is forward where it runs from its edge's start to its end. */
    public int addFace(int id, Surface surface, boolean sameSense, List<Loop> loops) {
        throw new UnsupportedOperationException();
    }

    /** Adds a shell. Whichever way its faces point, they are turned towards the air. */
    public void addShell(int id, boolean outer, List<Integer> faces) {
        throw new UnsupportedOperationException();
    }

    public Body build() {
        throw new UnsupportedOperationException();
    }
}
