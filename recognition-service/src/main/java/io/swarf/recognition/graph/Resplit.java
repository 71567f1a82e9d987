package io.swarf.recognition.graph;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Cost;
import io.swarf.recognition.graph.cut.Fragment;
import io.swarf.recognition.graph.type.Basin;
import io.swarf.recognition.graph.type.SweptBottom;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The fragments once those without a sound reading are split, and a reading of each that has a swept bottom.
 *
 * <p>An open floor gives a fragment for each run of walls, so that crossing slots, or steps around a corner, can share it.
 */
final class Resplit {
    private final List<Fragment> fragments = new ArrayList<>();
    private final List<Reading> readings = new ArrayList<>();
    private final Set<Node> taken = new HashSet<>();
    private final Set<Node> shared = new HashSet<>();

    Resplit(List<Fragment> whole, Predicate<Node> sound, Aag aag, ConcaveTies ties) {
        shared.addAll(ties.overreaching());
        NodeSplitting splitting = new NodeSplitting(aag, ties);
        Tunnels tunnels = new Tunnels(aag, ties);
        for (Fragment fragment : whole) {
            List<Node> nodes = fragment.nodes();
            SweptBottom bottom = nodes.size() == 1 || sound.test(nodes.get(0)) ? null : SweptBottom.of(aag, nodes);
            if (bottom != null) {
                readings.add(new Reading(bottom.measure(aag).nodes(nodes), Cost.PLAIN));
            }
            if (bottom != null || nodes.size() == 1 || sound.test(nodes.get(0))) {
                fragments.add(fragment);
                continue;
            }
            for (List<Node> tunnel : tunnels.find(nodes)) {
                add(tunnel);
                splitting.use(tunnel);
            }
            for (Basin basin : splitting.split(nodes)) {
                for (List<Node> run : basin.closed() ? List.of(basin.risers()) : ties.components(basin.risers())) {
                    List<Node> withFloor = new ArrayList<>(run);
                    withFloor.add(basin.floor());
                    add(withFloor);
                }
            }
            List<Node> rest = new ArrayList<>(nodes);
            rest.removeIf(taken::contains);
            for (List<Node> component : ties.components(rest)) {
                fragments.add(new Fragment(component, ties.overreaching()));
            }
        }
    }

    boolean changedAny() {
        return !taken.isEmpty();
    }

    List<Fragment> fragments() {
        return fragments;
    }

    /** The nodes that reach beyond a fragment that holds them. */
    Set<Node> shared() {
        return shared;
    }

    /** The nodes of the fragments that were split off. */
    Set<Node> parted() {
        return taken;
    }

    List<Reading> readings() {
        return readings;
    }

    private void add(List<Node> nodes) {
        for (Node node : nodes) {
            if (!taken.add(node)) {
                shared.add(node);
            }
        }
        fragments.add(new Fragment(nodes, shared));
    }
}
