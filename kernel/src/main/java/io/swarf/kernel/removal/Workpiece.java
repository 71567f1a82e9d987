package io.swarf.kernel.removal;

import io.swarf.kernel.cut.Cut;
import io.swarf.kernel.math.Box;
import io.swarf.kernel.math.BoxTree;
import io.swarf.kernel.math.Vec3;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * The surface of a blank after any number of cuts, as one list of facets that each say when they are there.
 *
 * <p>A facet of the blank or of a cut is there from that cut on, until another takes the material behind it. So each
 * is divided by the cuts near it, as judged a little way inside the material. That settles the coincident surfaces that
 * cuts are full of. The facets are for drawing: they do not share corners, may gape by about the deflection, and lose
 * walls thinner than that. The cost grows with the pieces, which are limited.
 */
public final class Workpiece {
    public static final int BLANK = -1;
    public static final int NEVER = Integer.MAX_VALUE;

    /** About 30 MB of JSON, and what a modest graphics card turns smoothly. */
    private static final int MOST_FACETS = 400_000;

    /** In deflections: past the chords of any surface that the facet lies in. */
    private static final double DEPTH = 1.5;

    /** A facet that the cut at index {@code madeBy}, or the blank, makes and that at {@code takenBy} removes. */
    public record Patch(Facet facet, int madeBy, int takenBy) {}

    /** The work is too intricate to draw. */
    public static final class TooManyFacetsException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        TooManyFacetsException() {
            super("The cuts make more than " + MOST_FACETS + " facets, which is too many to draw.");
        }
    }

    private final Divider blank;
    private final List<Divider> cuts;
    private final BoxTree boxes;
    private final double depth;
    private final List<Patch> patches = new ArrayList<>();

    private Workpiece(Cut blank, List<Cut> cuts, double deflection) {
        this.blank = new Divider(blank, deflection);
        this.cuts = cuts.stream().map(cut -> new Divider(cut, deflection)).toList();
        depth = DEPTH * deflection;
        double[] corners = BoxTree.emptyBoxes(cuts.size());
        for (int i = 0; i < cuts.size(); i++) {
            Box box = cuts.get(i).box();
            BoxTree.include(corners, i, box.min(), 2 * depth);
            BoxTree.include(corners, i, box.max(), 2 * depth);
        }
        boxes = new BoxTree(corners);
    }

    /**
     * Takes the cuts from the blank in their order.
     *
     * @throws TooManyFacetsException past the limit
     */
    public static List<Patch> of(Cut blank, List<Cut> cuts, double deflection) {
        Workpiece work = new Workpiece(blank, cuts, deflection);
        for (Facet facet : work.blank.triangles()) {
            work.follow(facet, BLANK, work.inward(facet));
        }
        for (int i = 0; i < cuts.size(); i++) {
            for (Facet triangle : work.cuts.get(i).triangles()) {
                Facet facet = triangle.reversed();
                Vec3 inward = work.inward(facet);
                for (Facet within : work.blank.divide(facet, inward).inside()) {
                    // Where the air before it is outside the blank, the blank has this surface already.
                    for (Facet fresh :
                            work.blank.divide(within, inward.negated()).inside()) {
                        work.follow(fresh, i, inward);
                    }
                }
            }
        }
        return work.patches;
    }

    private Vec3 inward(Facet facet) {
        return facet.areaVector().unit().times(-depth);
    }

    /** Each piece looks up the cuts near it anew, so that a face with many holes costs no more than its pieces. */
    private void follow(Facet facet, int madeBy, Vec3 inward) {
        record Standing(Facet piece, int nextCut) {}
        Deque<Standing> open = new ArrayDeque<>(List.of(new Standing(facet, 0)));
        while (!open.isEmpty()) {
            Standing standing = open.pop();
            List<Facet> whole = List.of(standing.piece());
            List<Facet> left = whole;
            for (int other : near(standing.piece())) {
                if (other >= standing.nextCut() && other != madeBy) {
                    left = after(standing.piece(), madeBy, other, inward);
                    if (!left.equals(whole)) {
                        left.forEach(piece -> open.push(new Standing(piece, other + 1)));
                        break;
                    }
                }
            }
            if (left.equals(whole)) {
                add(new Patch(standing.piece(), madeBy, NEVER));
            }
        }
    }

    private int[] near(Facet facet) {
        Vec3[] box = Divider.box(facet, Vec3.ZERO);
        int[] near = boxes.overlapping(box[0], box[1]);
        Arrays.sort(near);
        return near;
    }

    /** What another cut leaves of a piece. */
    private List<Facet> after(Facet piece, int madeBy, int other, Vec3 inward) {
        Divider.Sides sides = cuts.get(other).divide(piece, inward);
        if (other > madeBy) {
            sides.inside().forEach(taken -> add(new Patch(taken, madeBy, other)));
            return sides.outside();
        }
        // Where the air before it is an earlier cut's too, that cut has made this surface already.
        List<Facet> left = new ArrayList<>();
        for (Facet kept : sides.outside()) {
            left.addAll(cuts.get(other).divide(kept, inward.negated()).outside());
        }
        return left;
    }

    private void add(Patch patch) {
        if (patches.size() == MOST_FACETS) {
            throw new TooManyFacetsException();
        }
        patches.add(patch);
    }
}
