package io.swarf.recognition.graph;

import io.swarf.kernel.plane.Point2;
import io.swarf.recognition.graph.cut.Material;
import io.swarf.recognition.graph.cut.SweptFaces;
import io.swarf.recognition.graph.section.ConvexOrder;
import io.swarf.recognition.graph.section.Polygon;
import io.swarf.recognition.graph.section.Section;
import io.swarf.recognition.graph.section.Side;
import io.swarf.recognition.graph.section.Sweep;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Finds the convex cuts along one sweep, joining fragments across the gaps that other cuts made.
 *
 * <p>Fragments can be one cut when their walls face each other, they have at most one floor, and the space between them
 * holds no material. Each fragment is grown by such partners, depth first; a partner that adds no surface is always
 * taken. At most {@link #MOST_GROUPS} groups are tried from one fragment.
 */
final class ConvexSearch {
    private static final int MOST_GROUPS = 96;

    /** With more fragments than this, only those that share a surface are tried as partners. */
    private static final int FEW_FRAGMENTS = 64;

    private final Sweep sweep;
    private final Material material;
    private final SectionReadings proposals;
    private final Set<List<Integer>> seen = new HashSet<>();
    private int budget;

    private ConvexSearch(Sweep sweep, Material material, SectionReadings proposals) {
        this.sweep = sweep;
        this.material = material;
        this.proposals = proposals;
    }

    static void run(Sweep sweep, List<Group> groups, Material material, SectionReadings proposals) {
        ConvexSearch search = new ConvexSearch(sweep, material, proposals);
        List<Group> convex = new ArrayList<>();
        for (Group group : groups) {
            if (ConvexOrder.inFront(group.piece().walls(), group.piece().walls(), sweep.slack())) {
                convex.add(group);
            }
        }
        List<List<Group>> partners = search.partners(convex);
        for (int i = 0; i < convex.size(); i++) {
            if (!convex.get(i).piece().walls().isEmpty()) {
                search.budget = MOST_GROUPS;
                search.propose(convex.get(i));
                search.grow(convex.get(i), partners.get(i), convex.get(i).first());
            }
        }
    }

    private List<List<Group>> partners(List<Group> groups) {
        List<List<Group>> partners = new ArrayList<>();
        Map<Integer, List<Integer>> pockets = new HashMap<>();
        Map<Integer, List<Integer>> partial = new HashMap<>();
        for (int i = 0; i < groups.size(); i++) {
            Group group = groups.get(i);
            partners.add(new ArrayList<>());
            Set<Integer> earlier = new TreeSet<>();
            if (groups.size() <= FEW_FRAGMENTS) {
                for (int j = 0; j < i; j++) {
                    earlier.add(j);
                }
            } else {
                // Two whole pockets are never one cut, and a plate may have thousands of them in line.
                boolean whole = group.piece().isWholePocket(sweep.slack());
                for (Side wall : group.piece().walls()) {
                    addLatest(partial.getOrDefault(wall.surface(), List.of()), earlier);
                    if (!whole) {
                        addLatest(pockets.getOrDefault(wall.surface(), List.of()), earlier);
                    }
                    (whole ? pockets : partial)
                            .computeIfAbsent(wall.surface(), unused -> new ArrayList<>())
                            .add(i);
                }
                earlier.remove(i);
            }
            for (int j : earlier) {
                if (face(group.piece(), groups.get(j).piece())
                        && isClear(group.piece().plus(groups.get(j).piece()))) {
                    partners.get(i).add(groups.get(j));
                    partners.get(j).add(group);
                }
            }
        }
        return partners;
    }

    private static void addLatest(List<Integer> onSurface, Set<Integer> earlier) {
        earlier.addAll(onSurface.subList(Math.max(0, onSurface.size() - FEW_FRAGMENTS), onSurface.size()));
    }

    /** Surfaces are added in the order of their fragments, so that no set is reached by many paths. */
    private void grow(Group seed, List<Group> partners, int after) {
        Group group = seed;
        List<Group> rest = new ArrayList<>();
        for (Group partner : partners) {
            if (!group.hasSurfacesOf(partner)) {
                rest.add(partner);
            } else if (face(group.piece(), partner.piece())) {
                Group larger = group.plus(partner);
                group = larger.fragments().size() == 2 || isClear(larger.piece()) ? larger : group;
            }
        }
        propose(group);
        for (Group partner : rest) {
            // A bare floor is never a seed, so it may join out of turn.
            boolean inTurn = partner.first() > after || partner.piece().walls().isEmpty();
            if (inTurn && budget > 0 && face(group.piece(), partner.piece())) {
                Group larger = group.plus(partner);
                budget--;
                if (larger.fragments().size() == 2 || isClear(larger.piece())) {
                    List<Group> others = new ArrayList<>(rest);
                    others.removeIf(other -> other.first() == partner.first());
                    grow(larger, others, partner.piece().walls().isEmpty() ? after : partner.first());
                }
            }
        }
    }

    private void propose(Group group) {
        if (seen.add(group.fragments())) {
            for (Section section : ConvexOrder.sections(group.piece().walls(), sweep)) {
                proposals.add(sweep, group, section, 0);
            }
        }
    }

    private boolean face(SweptFaces a, SweptFaces b) {
        return !(a.walls().isEmpty() && b.walls().isEmpty())
                && a.sharesFloorWith(b, sweep.slack())
                && ConvexOrder.inFront(a.walls(), b.walls(), sweep.slack())
                && ConvexOrder.inFront(b.walls(), a.walls(), sweep.slack())
                && floorInFront(a, b)
                && floorInFront(b, a);
    }

    private boolean floorInFront(SweptFaces walled, SweptFaces floored) {
        SweptFaces.Floor floor = floored.floor();
        return floor == null || ConvexOrder.pointsInFront(walled.walls(), floor.points(), sweep.slack());
    }

    /** Whether the least convex volume that has all the faces holds no material. */
    private boolean isClear(SweptFaces piece) {
        List<Point2> points = Section.pointsOf(piece.walls());
        SweptFaces.Floor floor = piece.floor();
        if (floor != null) {
            points.addAll(floor.points());
        }
        Polygon hull = Polygon.hull(points);
        if (hull.area()
                > sweep.slack()
                        * Polygon.extent(points, piece.walls().get(0).entry()).length()) {
            return material.isClear(sweep, hull, piece.bottom(), piece.top(), piece.nodes());
        }
        return material.isClear(
                sweep,
                Polygon.stripBefore(hull, piece.walls().get(0), sweep.slack()),
                piece.bottom(),
                piece.top(),
                piece.nodes());
    }
}
