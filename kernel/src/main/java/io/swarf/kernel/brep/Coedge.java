package io.swarf.kernel.brep;

/** One use of an edge by a loop, along its curve or against it. Seen from the air, the face lies to its left. */
public record Coedge(int edge, boolean forward) {
    public Coedge reversed() {
        return new Coedge(edge, !forward);
    }
}
