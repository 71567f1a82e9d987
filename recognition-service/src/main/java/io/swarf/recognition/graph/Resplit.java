package io.swarf.recognition.graph;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.recognition.graph.cut.Fragment;
import io.swarf.recognition.graph.type.Basin;
import io.swarf.recognition.graph.type.FreeBasin;
import io.swarf.recognition.graph.type.Keyseat;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The fragments once the unexplained ones are split, and a reading of each keyseat, and of each floor with all its walls.
 *
 * <p>An open floor gives a fragment for each run of walls, so that crossing slots, or steps around a corner, can share it.
 */
final class Resplit {
    private final Aag aag;
    private final ConcaveTies ties;
    private final List<Fragment> fragments = new ArrayList<>();
    private final List<Reading> basinReadings = new ArrayList<>();
    private final Set<Node> taken = new HashSet<>();
    private final Set<Node> shared = new HashSet<>();

    Resplit(Explanation first, Aag aag, ConcaveTies ties) {
        this.aag = aag;
        this.ties = ties;
        shared.addAll(ties.overreaching());
        NodeSplitting splitting = new NodeSplitting(aag, ties);
        Tunnels tunnels = new Tunnels(aag, ties);
        for (int i = 0; i < first.fragments().size(); i++) {
            List<Node> nodes = first.fragments().get(i).nodes();
            if (first.explains(i) || nodes.size() == 1) {
                fragments.add(first.fragments().get(i));
                continue;
            }
            Keyseat keyseat = Keyseat.of(aag, nodes);
            if (keyseat != null) {
                basinReadings.add(new Reading(List.of(add(nodes)), nodes, Reading.FEATURE, () -> keyseat.measure(aag)));
                continue;
            }
            for (List<Node> tunnel : tunnels.find(nodes)) {
                add(tunnel);
                splitting.use(tunnel);
            }
            splitting.split(nodes).forEach(this::add);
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

    List<Reading> basinReadings() {
        return basinReadings;
    }

    private int add(List<Node> nodes) {
        for (Node node : nodes) {
            if (!taken.add(node)) {
                shared.add(node);
            }
        }
        fragments.add(new Fragment(nodes, shared));
        return fragments.size() - 1;
    }

    private void add(Basin basin) {
        List<Integer> indexes = new ArrayList<>();
        for (List<Node> run : basin.closed() ? List.of(basin.risers()) : ties.components(basin.risers())) {
            List<Node> nodes = new ArrayList<>(run);
            nodes.add(basin.floor());
            indexes.add(add(nodes));
        }
        // Dearer than any pattern for the same faces, even an obstructed one, and than a plain feature for each run.
        double cost = Reading.FEATURE * indexes.size() + (basin.closed() ? 0 : Reading.OBSTRUCTED) + Reading.IRREGULAR;
        basinReadings.add(new Reading(indexes, basin.nodes(), cost, () -> FreeBasin.measure(aag, basin)));
    }
}
