package io.swarf.recognition.graph;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Cost;
import io.swarf.kernel.plane.Point2;
import io.swarf.recognition.graph.cut.Material;
import io.swarf.recognition.graph.cut.SweptFaces;
import io.swarf.recognition.graph.section.ConvexOrder;
import io.swarf.recognition.graph.section.EndLinker;
import io.swarf.recognition.graph.section.Section;
import io.swarf.recognition.graph.section.Side;
import io.swarf.recognition.graph.section.Sweep;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/**
 * Finds the cuts along one sweep whose section is not convex, by following their walls from end to end: free-form
 * pockets and cutouts, T-slots, and steps with a bent wall.
 */
final class OutlineSearch {
    /** The head of a T-slot has this many walls. */
    private static final int HEAD_WALLS = 5;

    /** A floor plane with more fragments than this is no divided step. */
    private static final int MOST_ON_FLOOR = 16;

    private record Found(Group group, Section section, double doubt) {}

    private final Sweep sweep;
    private final Aag aag;
    private final List<Group> groups;
    private final Map<Node, Integer> floorless = new HashMap<>();
    private final Map<Set<Integer>, List<Found>> bySurfaces = new LinkedHashMap<>();

    private OutlineSearch(Sweep sweep, List<Group> groups, Aag aag) {
        this.sweep = sweep;
        this.groups = groups;
        this.aag = aag;
        for (int i = 0; i < groups.size(); i++) {
            if (groups.get(i).piece().floor() == null) {
                for (Node node : groups.get(i).piece().nodes()) {
                    floorless.put(node, i);
                }
            }
        }
    }

    static void run(Sweep sweep, List<Group> groups, Material material, SectionReadings proposals) {
        OutlineSearch search = new OutlineSearch(sweep, groups, material.aag());
        search.findWhole();
        search.findRings();
        for (List<Found> alike : search.bySurfaces.values()) {
            for (Found found : search.withThoseInLine(alike)) {
                proposals.add(sweep, found.group(), found.section(), found.doubt());
            }
        }
        search.findBends(proposals);
    }

    private void findWhole() {
        for (Group group : groups) {
            List<Side> walls = group.piece().walls();
            if (walls.size() > 1 && !ConvexOrder.inFront(walls, walls, sweep.slack())) {
                link(group, 0);
            } else if (walls.size() == 1 && walls.get(0).kind() == Side.Kind.FREE) {
                link(group, 0);
            }
            if (walls.size() == HEAD_WALLS && group.piece().floor() == null) {
                Group withNeck = group;
                for (int neighbour : neighbours(group)) {
                    withNeck = groups.get(neighbour).piece().walls().size() == 1
                            ? withNeck.plus(groups.get(neighbour))
                            : withNeck;
                }
                link(withNeck, 0);
            }
        }
    }

    /** A ring of several fragments is one cutout only where they are not all plain features, so it costs a little more. */
    private void findRings() {
        Graph<Integer, DefaultEdge> touching = new SimpleGraph<>(null, DefaultEdge::new, false);
        for (int i = 0; i < groups.size(); i++) {
            for (int neighbour :
                    groups.get(i).piece().floor() == null ? neighbours(groups.get(i)) : Set.<Integer>of()) {
                Graphs.addEdgeWithVertices(touching, i, neighbour);
            }
        }
        for (Set<Integer> members : new ConnectivityInspector<>(touching).connectedSets()) {
            List<Integer> ring = members.stream().sorted().toList();
            if (ring.size() > 1 && ring.size() <= EndLinker.MOST_WALLS) {
                Group all = groups.get(ring.get(0));
                for (int member : ring.subList(1, ring.size())) {
                    all = all.plus(groups.get(member));
                }
                Section section = EndLinker.link(all.piece().walls(), sweep);
                if (section != null && section.closed()) {
                    keep(new Found(
                            all,
                            section,
                            Cost.IRREGULAR + Cost.PLAIN * Math.min(ring.size() - 1, Contours.MOST_OVERLAPPING - 1)));
                }
            }
        }
    }

    private Set<Integer> neighbours(Group group) {
        Set<Integer> neighbours = new TreeSet<>();
        for (Node node : group.piece().nodes()) {
            for (Arc arc : aag.arcsOf(node)) {
                Integer other = floorless.get(aag.across(arc, node));
                if (other != null && groups.get(other).first() != group.first() && runsAlongSweep(arc)) {
                    neighbours.add(other);
                }
            }
        }
        return neighbours;
    }

    private boolean runsAlongSweep(Arc arc) {
        var points = aag.solid().edgePoints(arc.edges()[0]);
        return Math.abs(points.get(0).minus(points.get(points.size() - 1)).dot(sweep.axis())) > sweep.slack();
    }

    private void link(Group group, double doubt) {
        Section section = EndLinker.link(group.piece().walls(), sweep);
        if (section != null) {
            keep(new Found(group, section, doubt));
        }
    }

    private void keep(Found found) {
        Set<Integer> surfaces = new TreeSet<>();
        for (Side wall : found.section().walls()) {
            surfaces.add(wall.surface());
        }
        bySurfaces.computeIfAbsent(surfaces, unused -> new ArrayList<>()).add(found);
    }

    /** Adds the runs of equal sections that have only air between them. */
    private List<Found> withThoseInLine(List<Found> alike) {
        List<Found> sorted = new ArrayList<>(alike);
        sorted.sort((a, b) ->
                Double.compare(a.group().piece().bottom(), b.group().piece().bottom()));
        List<Found> all = new ArrayList<>(alike);
        Found run = sorted.get(0);
        for (Found next : sorted.subList(1, sorted.size())) {
            if (isAirBetween(run, next.group().piece())) {
                run = new Found(run.group().plus(next.group()), run.section(), run.doubt());
                all.add(run);
            } else {
                run = next;
            }
        }
        return all;
    }

    private boolean isAirBetween(Found lower, SweptFaces upper) {
        double gap = upper.bottom() - lower.group().piece().top();
        if (gap <= sweep.slack() || !lower.group().piece().sharesFloorWith(upper, sweep.slack())) {
            return false;
        }
        for (Side wall : lower.section().walls()) {
            int middle = (wall.points().size() - 1) / 2;
            Point2 from = wall.points().get(middle);
            Point2 to = wall.points().get(middle + 1);
            Point2 before = from.plus(to).times(0.5).plus(to.minus(from).left().times(0.25));
            if (aag.solid()
                            .firstHit(
                                    sweep.lift(before, upper.bottom() - gap - sweep.slack()),
                                    sweep.axis(),
                                    gap + 2 * sweep.slack())
                    != null) {
                return false;
            }
        }
        return true;
    }

    /** Two planes that bend outwards above one floor, with every fragment that lies on them. */
    private void findBends(SectionReadings proposals) {
        Map<Integer, List<Group>> byFloor = new LinkedHashMap<>();
        for (Group group : groups) {
            SweptFaces.Floor floor = group.piece().floor();
            if (floor != null && !group.piece().walls().isEmpty()) {
                byFloor.computeIfAbsent(floor.surface(), unused -> new ArrayList<>())
                        .add(group);
            }
        }
        Set<List<Integer>> seen = new HashSet<>();
        for (List<Group> onFloor : byFloor.values()) {
            for (int i = 0; i < onFloor.size() && onFloor.size() <= MOST_ON_FLOOR; i++) {
                for (int j = i; j < onFloor.size(); j++) {
                    Group seed = i == j ? onFloor.get(i) : onFloor.get(i).plus(onFloor.get(j));
                    if (EndLinker.bend(seed.piece().walls(), sweep) != null) {
                        Group whole = withAllOnItsSurfaces(seed);
                        Section section = EndLinker.bend(whole.piece().walls(), sweep);
                        if (section != null && seen.add(whole.fragments())) {
                            proposals.add(sweep, whole, section, 0);
                        }
                    }
                }
            }
        }
    }

    private Group withAllOnItsSurfaces(Group seed) {
        Group whole = seed;
        for (Group other : groups) {
            if (!seed.fragments().contains(other.first())
                    && seed.hasSurfacesOf(other)
                    && seed.piece().sharesFloorWith(other.piece(), sweep.slack())) {
                whole = whole.plus(other);
            }
        }
        return whole;
    }
}
