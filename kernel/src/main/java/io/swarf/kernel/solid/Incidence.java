package io.swarf.kernel.solid;

import io.swarf.kernel.brep.Body;
import io.swarf.kernel.brep.Loop;
import io.swarf.kernel.math.IntList;
import java.util.Arrays;

/** Which faces meet at each edge, and which edges bound each face. */
final class Incidence {
    private static final int USUAL_USES = 2;

    final int[][] facesOfEdge;
    final int[][] edgesOfFace;

    Incidence(Body body) {
        facesOfEdge = new int[body.edges().size()][];
        edgesOfFace = new int[body.faces().size()][];
        int[] uses = new int[facesOfEdge.length];
        for (int edge = 0; edge < uses.length; edge++) {
            facesOfEdge[edge] = new int[USUAL_USES];
        }
        for (int face = 0; face < edgesOfFace.length; face++) {
            IntList edges = new IntList();
            for (Loop loop : body.faces().get(face).loops()) {
                for (int i = 0; i < loop.coedges().size(); i++) {
                    int edge = loop.coedges().get(i).edge();
                    int use = uses[edge]++;
                    if (use == 0 || facesOfEdge[edge][use - 1] != face) {
                        edges.add(edge);
                    }
                    if (use == facesOfEdge[edge].length) {
                        facesOfEdge[edge] = Arrays.copyOf(facesOfEdge[edge], 2 * use);
                    }
                    facesOfEdge[edge][use] = face;
                }
            }
            edgesOfFace[face] = edges.toArray();
        }
        for (int edge = 0; edge < uses.length; edge++) {
            if (uses[edge] != facesOfEdge[edge].length) {
                facesOfEdge[edge] = Arrays.copyOf(facesOfEdge[edge], uses[edge]);
            }
        }
    }
}
