package io.swarf.analysis.process;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.schema.Feature;
import io.swarf.schema.Finding;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the feature of a result that holds some of the graph's nodes. */
final class FaceOwners {
    private final Aag aag;
    private final Map<Integer, Feature> featureOfFace = new HashMap<>();

    FaceOwners(Aag aag, List<Feature> features) {
        this.aag = aag;
        for (Feature feature : features) {
            feature.getFaces().forEach(face -> featureOfFace.putIfAbsent(face, feature));
        }
    }

    /** The STEP numbers of some nodes' faces, ascending. */
    static List<Integer> faceIds(Aag aag, Collection<Node> nodes) {
        return nodes.stream()
                .flatMapToInt(node -> Arrays.stream(node.faces()))
                .map(face -> aag.solid().face(face).id())
                .sorted()
                .boxed()
                .toList();
    }

    /** The feature of the first of the nodes that has one. */
    @Nullable
    Feature of(List<Node> nodes) {
        return nodes.stream()
                .map(node -> featureOfFace.get(aag.solid().face(node.faces()[0]).id()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** A finding on some nodes; its feature is empty where they have none. */
    Finding finding(String code, List<Node> nodes, @Nullable Double value, @Nullable Double limit, String message) {
        Feature feature = of(nodes);
        return new Finding(code, feature == null ? "" : feature.getId(), faceIds(aag, nodes), value, limit, message);
    }
}
