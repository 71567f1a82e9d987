package io.swarf.kernel.solid;

import io.swarf.kernel.brep.Body;
import io.swarf.kernel.brep.Coedge;
import io.swarf.kernel.brep.Loop;
import io.swarf.kernel.math.IntList;
import java.util.Arrays;

/** Which faces meet at each edge, and which edges bound each face. */
final class Incidence {
    final int[][] facesOfEdge;
    final int[][] edgesOfFace;

    Incidence(Body body) {
        facesOfEdge = new int[body.edges().size()][];
        edgesOfFace = new int[body.faces().size()][];
        Arrays.fill(facesOfEdge, new int[0]);
        for (int face = 0; face < edgesOfFace.length; face++) {
            IntList edges = new IntList();
            for (Loop loop : body.faces().get(face).loops()) {
                for (Coedge coedge : loop.coedges()) {
                    int[] before = facesOfEdge[coedge.edge()];
                    if (before.length == 0 || before[before.length - 1] != face) {
                        edges.add(coedge.edge());
                    }
                    int[] after = Arrays.copyOf(before, before.length + 1);
                    after[before.length] = face;
                    facesOfEdge[coedge.edge()] = after;
                }
            }
            edgesOfFace[face] = edges.toArray();
        }
    }
}
