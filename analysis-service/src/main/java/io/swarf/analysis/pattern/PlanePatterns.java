package io.swarf.analysis.pattern;

import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import io.swarf.schema.type.Dimension;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Chooses patterns among like features in one plane.
 *
 * <p>A few members suggest directions and centres through their nearest neighbours. All arrangements along or round
 * those compete, the largest first, and what is left gets another round. The cost is n log n.
 */
final class PlanePatterns {
    private static final int SEEDS = 6;
    private static final int MOST_ROUNDS = 12;
    private static final int LEAST_MEMBERS = 3;

    /** Positions come from rounded numbers in a file, so spacings may differ by this many tolerances. */
    static final double SLACK = 20;

    /** An outline is made of points on its edges, which may fall short of it by this share. */
    private static final double OUTLINE_ERROR = 0.04;

    private final ChosenFeatures chosen;
    private final Vec3 normal;
    private final Tolerance tolerance;
    private final double slack;

    PlanePatterns(ChosenFeatures chosen, Vec3 normal) {
        this.chosen = chosen;
        this.normal = normal;
        tolerance = chosen.solid().tolerance();
        slack = SLACK * tolerance.linear();
    }

    /** Adds the patterns found, and marks their members as taken. */
    void find(List<Member> members, BitSet taken, List<Arrangement> patterns) {
        List<Member> left = new ArrayList<>(members);
        left.sort(Comparator.comparingInt(member -> member.feature().index()));
        for (int round = 0; round < MOST_ROUNDS && left.size() >= LEAST_MEMBERS; round++) {
            List<Arrangement> proposals = proposals(left);
            proposals.sort(Comparator.comparingInt(
                            (Arrangement proposal) -> -proposal.members().size())
                    .thenComparingInt(this::rank));
            for (Arrangement proposal : proposals) {
                if (isFree(proposal, taken) && isCongruent(proposal)) {
                    patterns.add(proposal);
                    for (Member member : proposal.members()) {
                        taken.set(member.feature().index());
                    }
                }
            }
            if (!left.removeIf(member -> taken.get(member.feature().index()))) {
                return;
            }
        }
    }

    private List<Arrangement> proposals(List<Member> members) {
        List<Vec3> directions = new ArrayList<>();
        List<Vec3> centres = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            if (tolerance.perpendicular(chosen.aag().stock().axis(i), normal)) {
                directions.add(chosen.aag().stock().axis(i));
            }
        }
        Vec3 sum = Vec3.ZERO;
        for (Member member : members) {
            sum = sum.plus(member.position());
        }
        centres.add(sum.times(1.0 / members.size()));
        for (int i = 0; i < members.size(); i += 1 + members.size() / (SEEDS + 1)) {
            Vec3 seed = members.get(i).position();
            Vec3 nearest = nearest(members, seed, seed);
            Vec3 second = nearest(members, seed, nearest);
            addDirection(directions, nearest.minus(seed));
            addDirection(directions, second.minus(seed));
            Vec3 centre = Circles.centre(seed, nearest, second, tolerance);
            if (centre != null && centres.stream().noneMatch(known -> known.distance(centre) <= slack)) {
                centres.add(centre);
            }
        }
        List<Arrangement> proposals = new ArrayList<>();
        for (Vec3 direction : directions) {
            proposals.addAll(Lattices.of(members, normal, direction, slack));
        }
        for (Vec3 centre : centres) {
            proposals.addAll(Circles.of(
                    members, Frame.of(centre, normal, chosen.aag().stock().axis(0)), slack));
        }
        return proposals;
    }

    private void addDirection(List<Vec3> directions, Vec3 step) {
        if (step.length() > slack && directions.stream().noneMatch(known -> tolerance.parallel(known, step))) {
            directions.add(step.across(normal).unit());
        }
    }

    private Vec3 nearest(List<Member> members, Vec3 to, Vec3 except) {
        Vec3 nearest = to;
        double least = Double.POSITIVE_INFINITY;
        for (Member member : members) {
            double distance = member.position().distance(to);
            if (distance > slack
                    && distance < least - slack
                    && !member.position().equals(except)) {
                least = distance;
                nearest = member.position();
            }
        }
        return nearest;
    }

    /** Four at the corners of a square are a bolt circle when they stand within something round, and else a grid. */
    private int rank(Arrangement proposal) {
        if (!proposal.kind().equals(Arrangement.CIRCULAR)) {
            return 1;
        }
        double radius = proposal.members().get(0).position().distance(proposal.origin());
        for (int face = 0;
                face < chosen.solid().body().faces().size()
                        && proposal.members().size() == 4;
                face++) {
            if (chosen.solid().face(face).surface() instanceof Cylinder cylinder
                    && cylinder.radius() > radius
                    && tolerance.parallel(cylinder.frame().z(), normal)
                    && cylinder.frame()
                                    .origin()
                                    .minus(proposal.origin())
                                    .across(normal)
                                    .length()
                            <= slack) {
                return 0;
            }
        }
        return 2;
    }

    private static boolean isFree(Arrangement proposal, BitSet taken) {
        for (Member member : proposal.members()) {
            if (taken.get(member.feature().index())) {
                return false;
            }
        }
        return true;
    }

    /** Whether the move that carries one member to the next carries its axis and its outline along too. */
    private boolean isCongruent(Arrangement proposal) {
        Member first = proposal.members().get(0);
        Frame home = frameOf(proposal, first);
        List<Interval> spread = spread(first, home);
        for (Member member : proposal.members()) {
            Frame frame = frameOf(proposal, member);
            if (!tolerance.parallel(home.directionToLocal(first.axis()), frame.directionToLocal(member.axis()))) {
                return false;
            }
            List<Interval> own = spread(member, frame);
            for (int i = 0; i < Math.min(own.size(), spread.size()); i++) {
                double allowed = slack + OUTLINE_ERROR * spread.get(i).length();
                if (Math.abs(own.get(i).min() - spread.get(i).min()) > allowed
                        || Math.abs(own.get(i).max() - spread.get(i).max()) > allowed) {
                    return false;
                }
            }
        }
        return true;
    }

    /** How far a member reaches from its place in four directions of the plane; nothing for a round one. */
    private static List<Interval> spread(Member member, Frame frame) {
        List<Interval> ranges = new ArrayList<>();
        for (int i = 0; i < 4 && member.feature().size(Dimension.DIAMETER).isEmpty(); i++) {
            Vec3 direction = frame.x().rotated(frame.z(), i * Math.PI / 4);
            Interval range = member.feature().range(direction);
            double place = member.position().dot(direction);
            ranges.add(new Interval(range.min() - place, range.max() - place));
        }
        return ranges;
    }

    private Frame frameOf(Arrangement proposal, Member member) {
        Vec3 reference = proposal.kind().equals(Arrangement.CIRCULAR)
                ? member.position().minus(proposal.origin())
                : proposal.directions().get(0);
        return Frame.of(Vec3.ZERO, normal, reference);
    }
}
