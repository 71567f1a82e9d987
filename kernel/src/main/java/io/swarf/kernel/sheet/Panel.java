package io.swarf.kernel.sheet;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.math.Vec3;
import java.util.List;
import java.util.stream.Stream;

/**
 * A piece of a sheet that unrolls without stretching: a flange or a bend. The sheet's two sides are called its top and
 * its bottom. Panels are compared by identity.
 */
public abstract sealed class Panel permits Flange, Bend {
    private final List<Node> top;
    private final List<Node> bottom;

    Panel(List<Node> top, List<Node> bottom) {
        this.top = List.copyOf(top);
        this.bottom = List.copyOf(bottom);
    }

    /** Empty only for the inside of a sharp bend. */
    public List<Node> top() {
        return top;
    }

    public List<Node> bottom() {
        return bottom;
    }

    public List<Node> nodes() {
        return Stream.concat(top.stream(), bottom.stream()).toList();
    }

    /** The mean of its two sides' areas, which is the area half way through the sheet. */
    public double area() {
        return nodes().stream().mapToDouble(Node::area).sum() / 2;
    }

    /**
     * A point as it lies once the panel is unrolled: x and y as seen from above, and z above the top.
     *
     * @param kFactor the share of the thickness, from a bend's inside, at which lengths stay the same
     */
    public abstract Vec3 unrolled(Vec3 point, double kFactor);

    /** The top's normal over a point. */
    public abstract Vec3 up(Vec3 point);
}
