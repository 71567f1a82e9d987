package io.swarf.kernel.brep;

import java.util.ArrayList;
import java.util.List;

/**
 * A closed boundary of a face: coedges head to tail, or a single vertex such as a drill point.
 *
 * @param vertex the vertex of a loop without coedges, else -1
 */
public record Loop(List<Coedge> coedges, int vertex) {
    public Loop {
        coedges = List.copyOf(coedges);
    }

    public static Loop of(List<Coedge> coedges) {
        return new Loop(coedges, -1);
    }

    public static Loop ofVertex(int vertex) {
        return new Loop(List.of(), vertex);
    }

    public Loop reversed() {
        List<Coedge> reversed = new ArrayList<>(coedges.size());
        for (int i = coedges.size() - 1; i >= 0; i--) {
            reversed.add(coedges.get(i).reversed());
        }
        return new Loop(reversed, vertex);
    }
}
