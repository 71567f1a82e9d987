package io.swarf.cuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarf.analysis.settle.Settlement;
import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.feature.Alternative;
import io.swarf.kernel.feature.Candidate;
import io.swarf.kernel.feature.Evidence;
import io.swarf.kernel.feature.Strength;
import io.swarf.kernel.math.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SettlementTest {
    private final Aag aag = CutParts.graph("parallel-slots");

    @Test
    void aPocketKeepsItsCornerRadiiFromAFillet() {
        Candidate pocket = candidate("POCKET", Evidence.GRAPH, Strength.STRONG, 0, 1, 2, 3);

        assertThat(settle(candidate("FILLET", Evidence.RULE, Strength.LIKELY, 1), pocket))
                .containsExactly(pocket);
    }

    @Test
    void oneRecognizersShapesMayShareAFace() {
        Candidate first = candidate("SLOT", Evidence.GRAPH, Strength.STRONG, 0, 1);
        Candidate second = candidate("SLOT", Evidence.GRAPH, Strength.STRONG, 1, 2);

        assertThat(settle(second, first)).containsExactly(first, second);
    }

    @Test
    void aShapeThatLosesHalfItsFacesIsDropped() {
        Candidate hole = candidate("BLIND_HOLE", Evidence.RULE, Strength.CERTAIN, 0, 1);

        assertThat(settle(candidate("STEP", Evidence.GRAPH, Strength.STRONG, 1, 2), hole))
                .containsExactly(hole);
    }

    @Test
    void aChainKeepsWhatIsLeftOfItWithThatShareOfItsLength() {
        Candidate rest = settle(
                        candidate("ROUND", Evidence.RULE, Strength.LIKELY, 1, 2),
                        candidate("STEP", Evidence.GRAPH, Strength.STRONG, 0, 1))
                .get(1);
        double share = aag.solid().area(2) / (aag.solid().area(1) + aag.solid().area(2));

        assertThat(rest.faces()).containsExactly(2);
        assertThat(rest.dimensions().get("length")).isCloseTo(10 * share, within(1e-9));
    }

    @Test
    void whatIsLeftOfAVirtualPocketIsMeasuredAnewUnlessItIsOneFace() {
        int[] slot = aag.subgraphs().get(0).stream()
                .mapToInt(node -> node.faces()[0])
                .toArray();
        int other = aag.subgraphs().get(1).get(0).faces()[0];
        Candidate step = candidate("STEP", Evidence.GRAPH, Strength.STRONG, other);

        List<Candidate> standing = settle(
                step,
                candidate("VIRTUAL_POCKET", Evidence.GRAPH, Strength.LAST_RESORT, slot[0], slot[1], slot[2], other));

        assertThat(standing.get(1).dimensions()).isEqualTo(Map.of("length", 60.0, "width", 12.0, "depth", 10.0));
        assertThat(settle(step, candidate("VIRTUAL_POCKET", Evidence.GRAPH, Strength.LAST_RESORT, slot[0], other)))
                .containsExactly(step);
    }

    @Test
    void aLoserWithTheSameFacesIsAnAlternative() {
        List<Candidate> standing = settle(
                candidate("FILLET", Evidence.RULE, Strength.LIKELY, 4),
                candidate("CURVED_SLOT", Evidence.GRAPH, Strength.STRONG, 4));

        assertThat(standing).map(Candidate::type).containsExactly("CURVED_SLOT");
        assertThat(standing.get(0).alternatives()).map(Alternative::type).containsExactly("FILLET");
    }

    /** Also checks that the order of arrival does not matter. */
    private List<Candidate> settle(Candidate... candidates) {
        List<Candidate> all = new ArrayList<>(List.of(candidates));
        List<Candidate> standing = Settlement.settle(aag, all);
        Collections.reverse(all);
        assertThat(Settlement.settle(aag, all)).isEqualTo(standing);
        return standing;
    }

    private static Candidate candidate(String type, String recognizer, Strength strength, Integer... faces) {
        return new Candidate(
                type,
                null,
                List.of(faces),
                Vec3.ZERO,
                Vec3.Z,
                Map.of("length", 10.0),
                List.of(),
                List.of(),
                0,
                new Evidence(recognizer, "test", "A test"),
                strength,
                List.of(),
                List.of());
    }
}
