package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Convexity;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Strength;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.shape.AxialProfile;
import io.swarf.recognition.shape.Band;
import io.swarf.recognition.shape.Footprint;
import io.swarf.recognition.shape.Rim;
import io.swarf.recognition.shape.Sweeps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * {@code BOSS} and {@code ISLAND}: the walls and top of a protrusion. An island's base is itself enclosed by walls.
 *
 * <p>A round one is found on its axis. Any other is found from a concave inner rim of a flat: its walls rise from that
 * rim, perhaps over a fillet, and its top is the highest flat that they reach, perhaps over a chamfer or a round.
 */
final class BossRule implements Rule {
    static final String RULE = "protrusion";

    /** The share of a rim that must be concave: round a boss, and round the floor that an island stands on. */
    private static final double FOOT_SHARE = 0.9;

    private static final double FLOOR_SHARE = 0.75;

    @Override
    public void apply(Survey survey) {
        Map<Node, Boolean> enclosed = new HashMap<>();
        for (AxialProfile profile : survey.profiles()) {
            for (Band band : profile.bands()) {
                RoundBoss boss = survey.isFree(band) ? RoundBoss.of(survey, band) : null;
                if (boss != null) {
                    proposeRound(survey, boss, enclosed);
                }
            }
        }
        for (Node base : survey.aag.nodes()) {
            if (!base.isPlanar() || base.onStock() || !Rim.mayHaveSeveral(survey.solid, base)) {
                continue;
            }
            for (Rim rim : Rim.of(survey.aag, base)) {
                if (rim.area() < 0 && rim.concaveShare(survey.solid) >= FOOT_SHARE) {
                    proposeWalled(survey, rim, enclosed);
                }
            }
        }
    }

    private static Proposal standingOn(Survey survey, @Nullable Node base, Map<Node, Boolean> enclosed) {
        if (base != null && enclosed.computeIfAbsent(base, floor -> isEnclosed(survey, floor))) {
            return new Proposal("ISLAND", RULE, "Walls and a top that rise from a pocket's floor.")
                    .within(Proposal.facesOf(List.of(base)));
        }
        return new Proposal("BOSS", RULE, "Walls and a top that rise from the face around them.");
    }

    private static boolean isEnclosed(Survey survey, Node floor) {
        Rim outer = Rim.outer(Rim.of(survey.aag, floor));
        return outer != null && outer.concaveShare(survey.solid) >= FLOOR_SHARE;
    }

    private static void proposeRound(Survey survey, RoundBoss boss, Map<Node, Boolean> enclosed) {
        Band wall = boss.wall();
        Vec3 up = boss.up() ? wall.axis().direction() : wall.axis().direction().negated();
        Proposal proposal = standingOn(survey, boss.base(), enclosed)
                .profile("CIRCULAR")
                .nodes(wall.nodes())
                .nodes(boss.top())
                .at(
                        wall.axis()
                                .at(
                                        boss.up()
                                                ? boss.heights().max()
                                                : boss.heights().min()),
                        up)
                .size("diameter", 2 * wall.radii().max())
                .size("height", boss.heights().length())
                .from(up);
        survey.propose(proposal, wall.cover().isFull() ? Strength.CERTAIN : Strength.LIKELY);
    }

    private static void proposeWalled(Survey survey, Rim foot, Map<Node, Boolean> enclosed) {
        Vec3 up = foot.node().planeNormal();
        Set<Node> walls = new LinkedHashSet<>();
        for (Node neighbour : foot.neighbours(survey.aag)) {
            if (Sweeps.isWall(survey.solid, neighbour, up, RoundBoss.DRAFT) || isRamp(survey, neighbour, foot)) {
                walls.add(neighbour);
                continue;
            }
            for (Arc arc : survey.aag.arcsOf(neighbour)) {
                Node above = survey.aag.across(arc, neighbour);
                if (arc.convexity() != Convexity.CONVEX && Sweeps.isWall(survey.solid, above, up, RoundBoss.DRAFT)) {
                    walls.add(above);
                }
            }
        }
        for (Node wall : walls) {
            if (!survey.isFree(wall)) {
                return;
            }
        }
        double base = survey.solid.edge(foot.edges().get(0).edge()).pointAt(0).dot(up);
        List<Node> top = top(survey, walls, up, base);
        if (top.isEmpty()) {
            return;
        }
        Footprint footprint = Footprint.of(survey.solid, walls, up);
        double height = Footprint.extent(survey.solid, top, up).max();
        Proposal proposal = standingOn(survey, foot.node(), enclosed)
                .profile(profile(survey, walls, up))
                .nodes(walls)
                .nodes(top)
                .at(footprint.centre().plus(up, height - footprint.heights().max()), up)
                .size("length", footprint.length())
                .size("width", footprint.width())
                .size("height", height - base)
                .from(up);
        survey.propose(proposal, Strength.STRONG);
    }

    /** A sloping side, unlike a chamfer at the foot, has no inside edge but the one that it stands on. */
    private static boolean isRamp(Survey survey, Node side, Rim foot) {
        for (Arc arc : survey.aag.arcsOf(side)) {
            boolean onBase = survey.aag.across(arc, side).equals(foot.node());
            if (onBase ? arc.convexity() != Convexity.CONCAVE : arc.convexity().isConcave()) {
                return false;
            }
        }
        return true;
    }

    private static List<Node> top(Survey survey, Set<Node> walls, Vec3 up, double base) {
        Set<Node> flats = new LinkedHashSet<>();
        for (Node wall : walls) {
            for (Arc arc : survey.aag.arcsOf(wall)) {
                Node next = survey.aag.across(arc, wall);
                if (!arc.convexity().isConvex() || walls.contains(next) || !survey.isFree(next)) {
                    continue;
                }
                if (faces(survey, next, up)) {
                    flats.add(next);
                    continue;
                }
                for (Arc further : survey.aag.arcsOf(next)) {
                    Node beyond = survey.aag.across(further, next);
                    if (further.convexity().isConvex() && survey.isFree(beyond) && faces(survey, beyond, up)) {
                        flats.add(beyond);
                    }
                }
            }
        }
        double highest = Math.max(
                base + survey.tolerance.linear(),
                Footprint.extent(survey.solid, walls, up).max());
        List<Node> top = new ArrayList<>();
        for (Node flat : flats) {
            if (Footprint.extent(survey.solid, List.of(flat), up).max() >= highest - survey.tolerance.linear()) {
                top.add(flat);
            }
        }
        return top;
    }

    private static boolean faces(Survey survey, Node node, Vec3 up) {
        return node.isPlanar() && survey.tolerance.sameDirection(node.planeNormal(), up);
    }

    /** Corner radii do not change the profile. */
    private static String profile(Survey survey, Set<Node> walls, Vec3 up) {
        Map<Integer, Vec3> sides = new LinkedHashMap<>();
        for (Node wall : walls) {
            if (wall.isPlanar()) {
                sides.put(wall.group(), wall.planeNormal().across(up));
            } else if (survey.blend(wall) == null) {
                return "GENERAL";
            }
        }
        List<Vec3> normals = new ArrayList<>(sides.values());
        boolean square = true;
        for (Vec3 normal : normals) {
            Vec3 first = normals.get(0);
            square &= survey.tolerance.parallel(first, normal) || survey.tolerance.perpendicular(first, normal);
        }
        return switch (normals.size()) {
            case 0, 1 -> "GENERAL";
            case 2 ->
                walls.size() == 4 && survey.tolerance.parallel(normals.get(0), normals.get(1)) ? "OBROUND" : "GENERAL";
            case 3 -> square ? "GENERAL" : "TRIANGULAR";
            case 4 -> square ? "RECTANGULAR" : "POLYGONAL";
            case 6 -> square ? "POLYGONAL" : "HEXAGONAL";
            default -> "POLYGONAL";
        };
    }
}
