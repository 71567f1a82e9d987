package io.swarf.kernel.brep;

import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.math.IntList;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.trim.Measures;
import io.swarf.kernel.trim.TrimmedSurface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;

/**
 * Makes every face point into the air with its loops running round it the right way, whatever the flags in the file
 * said. Geometry sets holes against their outer loop; shared edges set faces against each other; the sign of a face's
 * area sets its sense; and the sign of a shell's volume sets the whole.
 */
final class Orientation {
    /** A closed shell's vector area is zero; more than this share of its area means that a face is not where it should be. */
    private static final double LEAK = 2e-3;

    /** Normals whose dot product is beyond this belong to tangent faces. */
    private static final double TANGENT = 0.99;

    /** Exporters leave gaps far above the uncertainty that they state, so only this share of the size is refused. */
    private static final double WIDEST_GAP = 5e-3;

    private final Draft draft;
    private final Tolerance tolerance;

    /** For each edge, the faces of its first two uses. */
    private final int[] neighbours;

    /** The faces whose loops ran against each other or against the face's sense. */
    final BitSet overruled = new BitSet();

    Orientation(Draft draft, Tolerance tolerance) {
        this.draft = draft;
        this.tolerance = tolerance;
        this.neighbours = new int[2 * draft.edges.size()];
    }

    /** Orients a body that is about {@code size} across. */
    void normalise(double size) {
        for (int face = 0; face < draft.faces.size(); face++) {
            if (!(region(face).gap() <= WIDEST_GAP * size)) {
                throw Draft.badGeometry(String.format(
                        Locale.ROOT,
                        "an edge lies %.3g mm off the surface of face #%d",
                        region(face).gap(),
                        draft.faces.get(face).id()));
            }
            arrangeLoops(face);
            if (region(face).isBounded()
                    && !region(face).isOnClosedSurface()
                    && region(face).measures().area() < 0) {
                overruled.set(face);
            }
        }
        if (!findNeighbours()) {
            alignFaces();
        }
        for (int face = 0; face < draft.faces.size(); face++) {
            if (!region(face).isBounded()) {
                throw Draft.badGeometry(
                        "the loops of face #" + draft.faces.get(face).id() + " enclose no part of its surface");
            }
            if (!region(face).isOnClosedSurface() && region(face).measures().area() < 0) {
                replace(face, draft.faces.get(face).withSenseFlipped());
            }
        }
        for (int face = 0; face < draft.faces.size(); face++) {
            if (region(face).isOnClosedSurface() && foldsBack(face)) {
                takeSmallerSide(face);
            }
        }
        double volume = 0;
        for (Shell shell : draft.shells) {
            volume += turnToAir(shell);
        }
        if (!(volume > 0)) {
            throw Draft.badGeometry("the voids of body #" + draft.id + " are larger than the body");
        }
    }

    private TrimmedSurface region(int face) {
        return draft.region(face, tolerance);
    }

    private void replace(int index, Face face) {
        draft.replace(index, face, null);
    }

    /** Reverses loops that disagree with the rest of their face, and puts a plane's outer loop first. */
    private void arrangeLoops(int index) {
        Face face = draft.faces.get(index);
        if (face.loops().size() < 2) {
            return;
        }
        int[] bounding = FaceRegions.bounding(face);
        TrimmedSurface region = region(index);
        List<Loop> loops = new ArrayList<>(face.loops());
        int[] stray = region.strayLoops();
        overruled.set(index, stray.length > 0);
        for (int loop : stray) {
            loops.set(bounding[loop], loops.get(bounding[loop]).reversed());
        }
        int outer = 0;
        double largest = 0;
        for (int i = 0; i < bounding.length && face.surface() instanceof Plane; i++) {
            double area = Math.abs(region.loopArea(i));
            if (area > largest) {
                largest = area;
                outer = bounding[i];
            }
        }
        if (outer != 0 || stray.length > 0) {
            loops.add(0, loops.remove(outer));
            replace(index, face.withLoops(loops));
        }
    }

    /** Fills {@link #neighbours}, and tells whether each edge is travelled equally often in each direction. */
    private boolean findNeighbours() {
        Arrays.fill(neighbours, -1);
        int[] balance = new int[draft.edges.size()];
        for (int face = 0; face < draft.faces.size(); face++) {
            for (Loop loop : draft.faces.get(face).loops()) {
                for (Coedge coedge : loop.coedges()) {
                    neighbours[2 * coedge.edge() + (neighbours[2 * coedge.edge()] < 0 ? 0 : 1)] = face;
                    balance[coedge.edge()] += coedge.forward() ? 1 : -1;
                }
            }
        }
        for (int excess : balance) {
            if (excess != 0) {
                return false;
            }
        }
        return true;
    }

    private int[] balance() {
        int[] balance = new int[draft.edges.size()];
        for (Face face : draft.faces) {
            for (Loop loop : face.loops()) {
                for (Coedge coedge : loop.coedges()) {
                    balance[coedge.edge()] += coedge.forward() ? 1 : -1;
                }
            }
        }
        return balance;
    }

    private int across(int edge, int face) {
        return neighbours[2 * edge] == face ? neighbours[2 * edge + 1] : neighbours[2 * edge];
    }

    /** Spreads one direction of travel over each connected set of faces, and reverses the smaller party. */
    private void alignFaces() {
        int[] balance = balance();
        int[] uses = draft.edgeUses();
        int[] party = new int[draft.faces.size()];
        for (int seed = 0; seed < party.length; seed++) {
            if (party[seed] != 0) {
                continue;
            }
            IntList reached = new IntList();
            reached.add(seed);
            party[seed] = 1;
            int majority = 0;
            for (int i = 0; i < reached.size(); i++) {
                int face = reached.get(i);
                majority += party[face];
                for (Loop loop : draft.faces.get(face).loops()) {
                    for (Coedge coedge : loop.coedges()) {
                        int other = across(coedge.edge(), face);
                        if (party[other] == 0 && uses[coedge.edge()] == 2) {
                            party[other] = balance[coedge.edge()] == 0 ? party[face] : -party[face];
                            reached.add(other);
                        }
                    }
                }
            }
            for (int face : reached.toArray()) {
                if (party[face] == (majority < 0 ? 1 : -1)) {
                    replace(face, draft.faces.get(face).withLoopsReversed());
                }
            }
        }
        balance = balance();
        for (int edge = 0; edge < balance.length; edge++) {
            if (balance[edge] != 0) {
                throw Draft.badTopology(
                        "the faces at edge #" + draft.edges.get(edge).id() + " cannot agree which side is outside");
            }
        }
    }

    /** Whether the face meets more of its tangent neighbours back to back than smoothly. */
    private boolean foldsBack(int index) {
        Face face = draft.faces.get(index);
        int folds = 0;
        for (Loop loop : face.loops()) {
            for (Coedge coedge : loop.coedges()) {
                int other = across(coedge.edge(), index);
                if (other != index) {
                    Vec3 point = draft.edges.get(coedge.edge()).pointAt(0.5);
                    double agreement =
                            face.normalAt(point).dot(draft.faces.get(other).normalAt(point));
                    folds += agreement < -TANGENT ? 1 : agreement > TANGENT ? -1 : 0;
                }
            }
        }
        return folds > 0;
    }

    /** On a closed surface a wrong sense selects all that the face is not, which for a blend is the larger part. */
    private void takeSmallerSide(int index) {
        Face flipped = draft.faces.get(index).withSenseFlipped();
        TrimmedSurface other = FaceRegions.trace(flipped, draft.edges, draft.vertices, tolerance);
        if (other.isBounded()
                && other.measures().area() < region(index).measures().area()) {
            replace(index, flipped);
        }
    }

    /** Turns a shell inside out if need be, and returns its volume, which is negative for a void. */
    private double turnToAir(Shell shell) {
        if (shell.faces().isEmpty()) {
            throw Draft.badTopology("shell #" + shell.id() + " has no faces");
        }
        Vec3 apex = draft.vertices.isEmpty() ? Vec3.ZERO : draft.vertices.get(0);
        double volume = 0;
        double area = 0;
        Vec3 leak = Vec3.ZERO;
        for (int face : shell.faces()) {
            Measures measures = region(face).measures();
            volume += measures.volumeFrom(apex);
            area += measures.area();
            leak = leak.plus(measures.vectorArea());
        }
        if (!Double.isFinite(volume) || !(leak.length() <= LEAK * area)) {
            throw Draft.badGeometry(
                    "the faces of shell #" + shell.id() + " do not meet along their edges, so its volume is unknown");
        }
        if (Math.abs(volume) <= area * tolerance.linear() / 2) {
            throw Draft.badGeometry("shell #" + shell.id() + " encloses no volume");
        }
        if ((volume > 0) != shell.outer()) {
            for (int face : shell.faces()) {
                replace(face, draft.faces.get(face).withLoopsReversed().withSenseFlipped());
            }
            return -volume;
        }
        return volume;
    }
}
