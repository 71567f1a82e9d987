package io.swarf.analysis.choice;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Candidate;
import io.swarf.kernel.feature.StockBox;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.Trait;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Measures what is left of a candidate when others have taken some of its faces. A shape keeps its sizes. */
final class Remainder {
    private Remainder() {}

    /** Nothing where no face is left; several where an admitted gap falls apart. */
    static List<Candidate> of(Aag aag, Candidate whole, List<Integer> kept) {
        if (!whole.type().is(Trait.CATCH_ALL)) {
            return kept.isEmpty() ? List.of() : List.of(measured(aag, whole, kept));
        }
        List<Candidate> pieces = new ArrayList<>();
        Set<Node> nodes = new LinkedHashSet<>(kept.stream().map(aag::nodeOf).toList());
        for (List<Node> piece : aag.connectedSets(nodes)) {
            // One surface on its own is no pocket, not even a virtual one.
            if (piece.size() > 1 || whole.type().is(Trait.SURFACED)) {
                Set<Node> members = new HashSet<>(piece);
                pieces.add(measured(
                        aag,
                        whole,
                        kept.stream()
                                .filter(face -> members.contains(aag.nodeOf(face)))
                                .toList()));
            }
        }
        return pieces;
    }

    private static Candidate measured(Aag aag, Candidate whole, List<Integer> kept) {
        Map<Dimension, Double> sizes = new LinkedHashMap<>(whole.dimensions());
        List<Node> nodes = kept.stream().map(aag::nodeOf).distinct().toList();
        double share = area(aag, kept) / area(aag, whole.faces());
        if (whole.type().is(Trait.CONTOURED_OUTSIDE) && whole.type().is(Trait.DIVISIBLE)) {
            sizes.put(
                    Dimension.LENGTH,
                    nodes.stream()
                            .mapToDouble(wall -> aag.run(wall, whole.axis()))
                            .sum());
            sizes.put(Dimension.DEPTH, aag.extent(nodes, whole.axis()).length());
        } else if (whole.type().is(Trait.EDGE_FINISH) || whole.type().is(Trait.SURFACED)) {
            sizes.computeIfPresent(
                    whole.type().is(Trait.EDGE_FINISH) ? Dimension.LENGTH : Dimension.AREA,
                    (unused, size) -> size * share);
        } else if (whole.type().is(Trait.CATCH_ALL)) {
            sizes.putAll(StockBox.round(aag, nodes).sizes());
        }
        return whole.withFaces(List.copyOf(kept), sizes);
    }

    private static double area(Aag aag, List<Integer> faces) {
        return faces.stream().mapToDouble(aag.solid()::area).sum();
    }
}
