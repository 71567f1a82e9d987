package io.swarf.kernel.brep;

import io.swarf.kernel.math.IntList;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.trim.Rim;
import io.swarf.kernel.trim.TrimmedSurface;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Hands a face's loops to the tracer. */
final class FaceRegions {
    private FaceRegions() {}

    static TrimmedSurface trace(Face face, List<Edge> edges, List<Vec3> vertices, Tolerance tolerance) {
        List<List<Rim>> loops = new ArrayList<>(face.loops().size());
        for (int index : bounding(face)) {
            List<Coedge> coedges = face.loops().get(index).coedges();
            List<Rim> rims = new ArrayList<>(coedges.size());
            for (int i = 0; i < coedges.size(); i++) {
                Coedge coedge = coedges.get(i);
                Edge edge = edges.get(coedge.edge());
                Vec3 start = vertices.get(edge.start());
                Vec3 end = vertices.get(edge.end());
                Interval range = edge.range();
                rims.add(
                        coedge.forward()
                                ? new Rim(edge.curve(), range.min(), range.max(), start, end)
                                : new Rim(edge.curve(), range.max(), range.min(), end, start));
            }
            loops.add(rims);
        }
        return new TrimmedSurface(face.surface(), face.sameSense(), loops, tolerance);
    }

    /** The indexes of the loops that part the face from something else: neither a vertex, nor seams alone. */
    static int[] bounding(Face face) {
        IntList bounding = new IntList();
        for (int i = 0; i < face.loops().size(); i++) {
            if (!isAllSeams(face.loops().get(i).coedges())) {
                bounding.add(i);
            }
        }
        return bounding.toArray();
    }

    private static boolean isAllSeams(List<Coedge> coedges) {
        long balance = 0;
        for (int i = 0; i < coedges.size(); i++) {
            // Cubes, because the plain indexes of an ordinary loop often cancel by chance.
            long index = coedges.get(i).edge() + 1L;
            balance += (coedges.get(i).forward() ? index : -index) * index * index;
        }
        if (balance != 0) {
            return false;
        }
        Set<Coedge> all = new HashSet<>(coedges);
        for (Coedge coedge : coedges) {
            if (!all.contains(coedge.reversed())) {
                return false;
            }
        }
        return true;
    }
}
