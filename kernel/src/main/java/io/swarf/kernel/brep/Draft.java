package io.swarf.kernel.brep;

import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.trim.TrimmedSurface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A body's parts while the builder's steps put them right. */
final class Draft {
    final int id;
    final List<Vec3> vertices = new ArrayList<>();
    final List<Edge> edges = new ArrayList<>();
    final List<Face> faces = new ArrayList<>();
    final List<Shell> shells = new ArrayList<>();

    private @Nullable TrimmedSurface[] regions = new TrimmedSurface[0];

    Draft(int id) {
        this.id = id;
    }

    /** The part of its surface that a face covers. From the first call on, faces change only by {@link #replace}. */
    TrimmedSurface region(int face, Tolerance tolerance) {
        if (regions.length == 0) {
            regions = new TrimmedSurface[faces.size()];
        }
        TrimmedSurface region = regions[face];
        if (region == null) {
            region = FaceRegions.trace(faces.get(face), edges, vertices, tolerance);
            regions[face] = region;
        }
        return region;
    }

    /** Takes the new face's region too, where that is known. */
    void replace(int index, Face face, @Nullable TrimmedSurface region) {
        faces.set(index, face);
        regions[index] = region;
    }

    /** For each edge, the distinct faces that use it. */
    int[][] facesOfEdges() {
        int[][] users = new int[edges.size()][0];
        for (int face = 0; face < faces.size(); face++) {
            for (Loop loop : faces.get(face).loops()) {
                for (Coedge coedge : loop.coedges()) {
                    int[] known = users[coedge.edge()];
                    if (known.length == 0 || known[known.length - 1] != face) {
                        users[coedge.edge()] = Arrays.copyOf(known, known.length + 1);
                        users[coedge.edge()][known.length] = face;
                    }
                }
            }
        }
        return users;
    }

    int startOf(Coedge coedge) {
        Edge edge = edges.get(coedge.edge());
        return coedge.forward() ? edge.start() : edge.end();
    }

    int endOf(Coedge coedge) {
        Edge edge = edges.get(coedge.edge());
        return coedge.forward() ? edge.end() : edge.start();
    }

    /** How many coedges use each edge. */
    int[] edgeUses() {
        int[] uses = new int[edges.size()];
        for (Face face : faces) {
            for (Loop loop : face.loops()) {
                for (Coedge coedge : loop.coedges()) {
                    uses[coedge.edge()]++;
                }
            }
        }
        return uses;
    }

    /**
     * Rewrites every coedge: the use of edge e becomes {@code replacements[e]} (reversed where the use was), or is
     * dropped where that is null.
     */
    void replaceCoedges(@Nullable Coedge[] replacements) {
        for (int f = 0; f < faces.size(); f++) {
            Face face = faces.get(f);
            List<Loop> loops = new ArrayList<>(face.loops().size());
            for (Loop loop : face.loops()) {
                List<Coedge> coedges = new ArrayList<>(loop.coedges().size());
                for (Coedge coedge : loop.coedges()) {
                    Coedge replacement = replacements[coedge.edge()];
                    if (replacement != null) {
                        coedges.add(coedge.forward() ? replacement : replacement.reversed());
                    }
                }
                boolean shrunk = coedges.isEmpty() && !loop.coedges().isEmpty();
                loops.add(new Loop(coedges, shrunk ? startOf(loop.coedges().get(0)) : loop.vertex()));
            }
            faces.set(f, face.withLoops(loops));
        }
    }

    /** Points along a face's boundary. */
    List<Vec3> boundaryPoints(Face face) {
        List<Vec3> points = new ArrayList<>();
        for (Loop loop : face.loops()) {
            for (Coedge coedge : loop.coedges()) {
                points.add(vertices.get(startOf(coedge)));
                points.add(edges.get(coedge.edge()).pointAt(0.5));
            }
        }
        return points;
    }

    static InvalidBodyException badGeometry(String message) {
        return new InvalidBodyException(InvalidBodyException.Reason.INVALID_GEOMETRY, message);
    }

    static InvalidBodyException badTopology(String message) {
        return new InvalidBodyException(InvalidBodyException.Reason.INVALID_TOPOLOGY, message);
    }
}
