package io.swarf.kernel.removal;

import io.swarf.kernel.cut.Cut;
import io.swarf.kernel.math.Box;
import io.swarf.kernel.math.BoxTree;
import io.swarf.kernel.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The surface of a blank after any number of cuts, as one list of facets that each say when they are there.
 *
 * <p>A facet of the blank or of a cut is there from that cut on, until another takes the material behind it. So each
 * is divided by the cuts near it, as judged a little way inside the material. That settles the coincident surfaces that
 * cuts are full of. The facets are for drawing: they do not share corners, may gape by about the deflection, and lose
 * walls thinner than that. The cost is linear in the pieces, which are limited.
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
     * @throws IllegalStateException if that makes too many facets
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
                    work.follow(within, i, inward);
                }
            }
        }
        return work.patches;
    }

    private Vec3 inward(Facet facet) {
        return facet.areaVector().unit().times(-depth);
    }

    private void follow(Facet facet, int madeBy, Vec3 inward) {
        Vec3[] box = Divider.box(facet, Vec3.ZERO);
        int[] near = boxes.overlapping(box[0], box[1]);
        Arrays.sort(near);
        List<Facet> standing = List.of(facet);
        for (int other : near) {
            if (other != madeBy) {
                standing = after(standing, madeBy, other, inward);
            }
        }
        standing.forEach(piece -> add(new Patch(piece, madeBy, NEVER)));
    }

    /** What another cut leaves of some pieces. */
    private List<Facet> after(List<Facet> pieces, int madeBy, int other, Vec3 inward) {
        List<Facet> left = new ArrayList<>();
        for (Facet piece : pieces) {
            Divider.Sides sides = cuts.get(other).divide(piece, inward);
            if (other > madeBy) {
                sides.inside().forEach(taken -> add(new Patch(taken, madeBy, other)));
                left.addAll(sides.outside());
            } else {
                // Where the air before it is an earlier cut's too, that cut has made this surface already.
                sides.outside()
                        .forEach(kept -> left.addAll(
                                cuts.get(other).divide(kept, inward.negated()).outside()));
            }
        }
        return left;
    }

    private void add(Patch patch) {
        if (patches.size() == MOST_FACETS) {
            throw new IllegalStateException("The cuts make more than " + MOST_FACETS + " facets");
        }
        patches.add(patch);
    }
}
