package io.swarf.recognition.graph.type;

import io.swarf.recognition.graph.section.Corner;
import io.swarf.recognition.graph.section.Section;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jgrapht.Graph;
import org.jgrapht.GraphMapping;
import org.jgrapht.alg.isomorphism.VF2SubgraphIsomorphismInspector;
import org.jgrapht.graph.SimpleGraph;
import org.jspecify.annotations.Nullable;

/**
 * The attributed adjacency graph of a cut's walls, written as a line: {@code F} is a flat wall, {@code A} a hollow arc
 * and {@code ?} any other; between them {@code v} is a concave joint, {@code ^} a convex one and {@code ~} a tangent
 * one. A joint at the end closes the ring. So {@code FvFvF} is a slot and {@code F~A~F~A~} an obround.
 *
 * <p>A floor is not written: it adjoins every wall, and makes the blind form of the same type. A ring needs three walls,
 * because VF2 takes no parallel arcs.
 */
record Pattern(String text) {
    /** Stands for every closed section, however many walls it has. */
    static final Pattern ANY_RING = new Pattern("*");

    /** Parts repeat the same few wall graphs, and only short ones are compared, so each pair is searched once. */
    private static final Map<String, List<Integer>> MAPPINGS = new ConcurrentHashMap<>();

    /** A record's own equals and hashCode take long to link on a cold start. */
    private record Labelled(int index, char label) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Labelled that && index == that.index && label == that.label;
        }

        @Override
        public int hashCode() {
            return index;
        }
    }

    static Pattern of(Section section) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < section.sides().size(); i++) {
            text.append(
                    switch (section.sides().get(i).kind()) {
                        case FLAT -> 'F';
                        case ARC -> 'A';
                        case FREE -> '?';
                    });
            if (i < section.jointCount()) {
                Corner joint = section.joint(i);
                text.append(joint == Corner.CONCAVE ? 'v' : joint == Corner.CONVEX ? '^' : '~');
            }
        }
        return new Pattern(text.toString());
    }

    boolean isAnyRing() {
        return text.equals(ANY_RING.text);
    }

    int walls() {
        return (text.length() + 1) / 2;
    }

    /** For each wall of this pattern, the wall of {@code found} that it maps to; empty unless the two are isomorphic. */
    List<Integer> mapOnto(Pattern found) {
        if (text.length() != found.text.length() || isAnyRing()) {
            return List.of();
        }
        return MAPPINGS.computeIfAbsent(text + ' ' + found.text, unused -> search(found));
    }

    private List<Integer> search(Pattern found) {
        Graph<Labelled, Labelled> wanted = graph();
        Iterator<GraphMapping<Labelled, Labelled>> mappings = new VF2SubgraphIsomorphismInspector<>(
                        found.graph(), wanted, Pattern::compare, Pattern::compare)
                .getMappings();
        if (!mappings.hasNext()) {
            return List.of();
        }
        GraphMapping<Labelled, Labelled> mapping = mappings.next();
        List<Integer> order = new ArrayList<>();
        for (int i = 0; i < walls(); i++) {
            order.add(mapping.getVertexCorrespondence(wall(i), false).index());
        }
        return order;
    }

    private static int compare(Labelled a, Labelled b) {
        return Character.compare(a.label(), b.label());
    }

    private Labelled wall(int index) {
        return new Labelled(index, text.charAt(2 * index));
    }

    private Graph<Labelled, Labelled> graph() {
        Graph<Labelled, Labelled> graph = new SimpleGraph<>(null, null, false);
        for (int i = 0; i < walls(); i++) {
            graph.addVertex(wall(i));
        }
        for (int i = 0; 2 * i + 1 < text.length(); i++) {
            graph.addEdge(wall(i), wall((i + 1) % walls()), new Labelled(i, text.charAt(2 * i + 1)));
        }
        return graph;
    }
}
