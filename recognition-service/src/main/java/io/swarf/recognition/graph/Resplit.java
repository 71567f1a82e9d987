package io.swarf.recognition.graph;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.recognition.graph.cut.Fragment;
import io.swarf.recognition.graph.type.Basin;
import io.swarf.recognition.graph.type.FreeBasin;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The fragments once the unexplained ones are split, and a reading of each floor with all its walls.
 *
 * <p>An open floor gives a fragment for each run of walls, so that crossing slots, or steps around a corner, can share it.
 */
record Resplit(List<Fragment> fragments, List<Reading> basinReadings) {

    static Resplit of(Explanation first, Aag aag, Bonds bonds) {
        Resplit split = new Resplit(new ArrayList<>(), new ArrayList<>());
        NodeSplitting splitting = new NodeSplitting(aag, bonds);
        for (int i = 0; i < first.fragments().size(); i++) {
            Fragment fragment = first.fragments().get(i);
            List<Basin> basins =
                    first.explains(i) || fragment.nodes().size() == 1 ? List.of() : splitting.split(fragment.nodes());
            if (basins.isEmpty()) {
                split.fragments.add(fragment);
            } else {
                split.add(fragment, basins, aag, bonds);
            }
        }
        return split;
    }

    private void add(Fragment whole, List<Basin> basins, Aag aag, Bonds bonds) {
        Set<Node> taken = new HashSet<>();
        Set<Node> shared = new HashSet<>();
        for (Basin basin : basins) {
            List<Integer> indexes = new ArrayList<>();
            for (List<Node> run : basin.closed() ? List.of(basin.risers()) : bonds.components(basin.risers())) {
                List<Node> nodes = new ArrayList<>(run);
                nodes.add(basin.floor());
                for (Node node : nodes) {
                    if (!taken.add(node)) {
                        shared.add(node);
                    }
                }
                indexes.add(fragments.size());
                fragments.add(new Fragment(nodes, shared));
            }
            // Dearer than any pattern for the same faces, even an obstructed one, and than a plain feature for each
            // run.
            double cost =
                    Reading.FEATURE * indexes.size() + (basin.closed() ? 0 : Reading.OBSTRUCTED) + Reading.IRREGULAR;
            basinReadings.add(new Reading(indexes, basin.nodes(), cost, () -> FreeBasin.measure(aag, basin)));
        }
        List<Node> rest = new ArrayList<>(whole.nodes());
        rest.removeIf(taken::contains);
        for (List<Node> component : bonds.components(rest)) {
            fragments.add(Fragment.of(component));
        }
    }
}
