package io.swarf.kernel.aag;

/** How the material turns across an edge. A tangent edge keeps the side to which its faces curve. */
public enum Convexity {
    /** An outside edge, such as a block's. */
    CONVEX,
    /** An inside edge, such as that between a pocket's floor and wall. */
    CONCAVE,
    /** No crease, and the faces together curve away from the air: the edge of a round. */
    TANGENT_CONVEX,
    /** No crease, and the faces together curve towards the air: the edge of a fillet. */
    TANGENT_CONCAVE,
    /** No crease, and the faces are flat across the edge or their curvatures cancel. */
    SMOOTH;

    public boolean isTangent() {
        return this != CONVEX && this != CONCAVE;
    }

    /** Convex, with or without a crease. */
    public boolean isConvex() {
        return this == CONVEX || this == TANGENT_CONVEX;
    }

    /** Concave, with or without a crease. */
    public boolean isConcave() {
        return this == CONCAVE || this == TANGENT_CONCAVE;
    }
}
