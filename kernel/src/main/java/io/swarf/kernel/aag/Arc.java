package io.swarf.kernel.aag;

/**
 * The edges of one convexity between two nodes. Two nodes that meet in edges of different convexity have an arc for
 * each. Arcs are compared by identity.
 */
public final class Arc {
    private final int a;
    private final int b;
    private final int[] edges;
    private final Convexity convexity;
    private final double angle;
    private final int code;

    public Arc(int a, int b, int[] edges, Convexity convexity, double angle, int code) {
        this.a = a;
        this.b = b;
        this.edges = edges;
        this.convexity = convexity;
        this.angle = angle;
        this.code = code;
    }

    /** The lower node index. */
    public int a() {
        return a;
    }

    /** The higher node index. */
    public int b() {
        return b;
    }

    public int other(int node) {
        return node == a ? b : a;
    }

    /** Indexes into the body's edges, ascending. The array is shared: do not change it. */
    public int[] edges() {
        return edges;
    }

    public Convexity convexity() {
        return convexity;
    }

    /** The angle between the faces through the air, in radians: 3π/2 on a block's edge, π/2 in a pocket's corner. */
    public double angle() {
        return angle;
    }

    /**
     * The attribute of the extended AAG. Two planes: 7 convex and square, 6 convex otherwise, 4 concave and square. A
     * plane and a curved face, square: 2 convex, 1 concave. A plane and a cone: 1. Anything else: 0.
     */
    public int code() {
        return code;
    }

    @Override
    public String toString() {
        return a + "-" + b + " " + convexity + " " + code;
    }
}
