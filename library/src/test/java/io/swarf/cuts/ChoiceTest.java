package io.swarf.cuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarf.analysis.choice.Choice;
import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.feature.Alternative;
import io.swarf.kernel.feature.Candidate;
import io.swarf.kernel.feature.Cost;
import io.swarf.kernel.feature.Evidence;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.Proposal;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The choice among made-up candidates, on the faces of a block with two slots. */
class ChoiceTest {
    private final Aag aag = CutParts.graph("parallel-slots");
    private final List<Integer> slot = Proposal.facesOf(aag.subgraphs().get(0));
    private final List<Integer> other = Proposal.facesOf(aag.subgraphs().get(1));

    @Test
    void oneDoubtfulReadingBeatsTwoPlainOnesOfItsFaces() {
        Candidate whole = candidate(FeatureType.SLOT, Cost.PLAIN + Cost.ASSUMED, slot);

        assertThat(choose(
                        candidate(FeatureType.STEP, Cost.PLAIN, slot.subList(0, 2)),
                        candidate(FeatureType.PLANAR_FACE, Cost.PLAIN, slot.subList(2, 3)),
                        whole))
                .containsExactly(whole);
    }

    @Test
    void leavingAFaceUnexplainedBeatsAWildGuess() {
        assertThat(choose(candidate(FeatureType.STEP, 2 * Cost.UNEXPLAINED, slot.subList(0, 1))))
                .isEmpty();
    }

    @Test
    void whatIsProvedStandsAndKeepsItsFaces() {
        Candidate hole = candidate(FeatureType.BLIND_HOLE, Cost.PROVED, slot.subList(0, 1));

        assertThat(choose(candidate(FeatureType.POCKET, Cost.PLAIN, slot), hole))
                .map(Candidate::faces)
                .containsExactly(slot.subList(0, 1), slot.subList(1, 3));
    }

    @Test
    void twoShapesMayShareAFace() {
        Candidate first = candidate(FeatureType.STEP, Cost.PLAIN, slot.subList(0, 2));
        Candidate second = candidate(FeatureType.STEP, Cost.PLAIN, slot.subList(1, 3));

        assertThat(choose(first, second)).containsExactlyInAnyOrder(first, second);
    }

    @Test
    void aChainKeepsWhatIsLeftOfItWithThatShareOfItsLength() {
        List<Integer> chain = List.of(slot.get(0), other.get(0));
        Candidate rest = choose(
                        candidate(FeatureType.ROUND, Cost.PLAIN + Cost.SLIGHT, chain),
                        candidate(FeatureType.SLOT, Cost.PLAIN, slot))
                .get(1);

        double share = aag.solid().area(other.get(0))
                / chain.stream().mapToDouble(aag.solid()::area).sum();
        assertThat(rest.faces()).containsExactly(other.get(0));
        assertThat(rest.dimensions().get(Dimension.LENGTH)).isCloseTo(10 * share, within(1e-9));
    }

    @Test
    void anAdmittedGapNamesOnlyWhatIsLeftAndIsMeasuredAnew() {
        List<Integer> both = new ArrayList<>(slot);
        both.addAll(other);
        List<Candidate> chosen = choose(
                candidate(FeatureType.VIRTUAL_POCKET, Cost.UNEXPLAINED, both),
                candidate(FeatureType.SLOT, Cost.PLAIN + Cost.OBSTRUCTED, other));

        assertThat(chosen).map(Candidate::faces).containsExactly(other, slot);
        assertThat(chosen.get(1).dimensions())
                .isEqualTo(Map.of(Dimension.LENGTH, 60.0, Dimension.WIDTH, 12.0, Dimension.DEPTH, 10.0));
    }

    @Test
    void aCloseLoserWithTheSameFacesIsAnAlternative() {
        List<Candidate> chosen = choose(
                candidate(FeatureType.POCKET, Cost.PLAIN + Cost.UNUSUAL, slot),
                candidate(FeatureType.SLOT, Cost.PLAIN, slot),
                candidate(FeatureType.STEP, Cost.PLAIN + Cost.ASSUMED, slot));

        assertThat(chosen).map(Candidate::type).containsExactly(FeatureType.SLOT);
        assertThat(chosen.get(0).alternatives()).map(Alternative::type).containsExactly(FeatureType.POCKET);
    }

    /** Also checks that the order of arrival does not matter. */
    private List<Candidate> choose(Candidate... candidates) {
        List<Candidate> all = new ArrayList<>(List.of(candidates));
        List<Candidate> chosen = Choice.of(aag, all);
        Collections.reverse(all);
        assertThat(Choice.of(aag, all)).isEqualTo(chosen);
        return chosen;
    }

    private static Candidate candidate(FeatureType type, double cost, List<Integer> faces) {
        return new Candidate(
                type,
                null,
                faces,
                Vec3.ZERO,
                Vec3.Z,
                Map.of(Dimension.LENGTH, 10.0),
                List.of(),
                List.of(),
                new Evidence(Evidence.RULE, "test", "A test."),
                cost,
                List.of(),
                List.of());
    }
}
