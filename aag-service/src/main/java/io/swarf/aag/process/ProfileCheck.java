package io.swarf.aag.process;

import io.swarf.aag.process.Verdict.Fit;
import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Figures;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.process.ProcessType;
import io.swarf.kernel.profile.BentTube;
import io.swarf.kernel.profile.ProfileShape;
import io.swarf.kernel.stock.Stock;
import java.util.ArrayList;
import java.util.List;

/** Judges whether a body is a length of a thin-walled section: tube, angle, channel, beam or an extrusion. */
final class ProfileCheck {
    /** The section's faces make up at least this share of the surface; the rest is ends, holes and notches. */
    private static final double LEAST_SECTION = 0.75;

    /** Rolled and drawn sections have a mean wall of at most this share of their larger size, as 25 x 25 x 4 angle has. */
    private static final double THICKEST_WALL = 0.16;

    /** A section fills at most this share of the rectangle round it; a flat bar with a groove fills more. */
    private static final double FULLEST = 0.56;

    /** A shorter piece, in multiples of its section's larger size, is as likely cut from solid. */
    private static final double SHORTEST = 1.5;

    /** A still shorter one is a slice that nobody would take for a profile. */
    private static final double SLICE = 0.75;

    /** Any more than a slice will do for a wall under this share of the size, which nobody would mill from solid. */
    private static final double THIN_WALL = 0.08;

    /** A shorter round tube, in diameters, is a bush or a spacer and is turned. */
    private static final double SHORTEST_ROUND = 3;

    private ProfileCheck() {}

    static Verdict judge(Aag aag, boolean asked) {
        if (!asked && aag.solid().volume() > FULLEST * boxVolume(aag.stock())) {
            return Verdict.none(ProcessType.PROFILE);
        }
        BentTube tube = BentTube.of(aag);
        if (tube != null) {
            return bent(tube);
        }
        Vec3 along = ProfileShape.likeliestLength(aag);
        if (!asked
                && ProfileShape.areaAlong(aag, along)
                        < LEAST_SECTION * aag.solid().area()) {
            return Verdict.none(ProcessType.PROFILE);
        }
        ProfileShape profile = new ProfileShape(aag, along);
        double sectionArea = profile.walls().stream().mapToDouble(Node::area).sum();
        double size = profile.width();
        double wall = 2 * aag.solid().volume() / Math.max(sectionArea, Double.MIN_NORMAL);
        boolean possible = profile.length() >= SLICE * size
                && sectionArea >= LEAST_SECTION * aag.solid().area()
                && wall <= THICKEST_WALL * size
                && aag.solid().volume() <= FULLEST * profile.length() * size * profile.height();
        boolean round = profile.walls().stream()
                        .filter(node -> node.surface() instanceof Cylinder)
                        .mapToDouble(Node::area)
                        .sum()
                >= LEAST_SECTION * sectionArea;
        boolean good = possible
                && profile.length() >= (round ? SHORTEST_ROUND : wall <= THIN_WALL * size ? SLICE : SHORTEST) * size;
        String reason = "It keeps one thin section, %s x %s, over its length of %s."
                .formatted(Figures.text(size), Figures.text(profile.height()), Figures.text(profile.length()));
        List<Node> blank = new ArrayList<>(profile.walls());
        profile.ends().forEach(blank::addAll);
        return new Verdict(
                ProcessType.PROFILE,
                Fit.of(good, possible),
                reason,
                new Line(profile.frame().origin(), along),
                blank);
    }

    private static Verdict bent(BentTube tube) {
        List<Node> blank = new ArrayList<>(tube.straights());
        tube.ends().forEach(end -> blank.add(end.face()));
        String reason = "It is a bent round tube, %s x %s, %s long on its centre line."
                .formatted(Figures.text(tube.diameter()), Figures.text(tube.wall()), Figures.text(tube.length()));
        return new Verdict(
                ProcessType.PROFILE,
                Fit.GOOD,
                reason,
                new Line(tube.frame().origin(), tube.frame().z()),
                blank);
    }

    private static double boxVolume(Stock stock) {
        return stock.size().x() * stock.size().y() * stock.size().z();
    }
}
