package io.swarf.kernel.feature;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.kernel.math.Vec3;
import io.swarf.schema.stage.CandidateList;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CandidateAvroTest {
    @Test
    void everyFieldAndTheOrderOfDimensionsSurviveEncoding() throws IOException {
        Map<Dimension, Double> dimensions = new LinkedHashMap<>();
        dimensions.put(Dimension.WIDTH, 0.1 + 0.2);
        dimensions.put(Dimension.ANGLE, -0.0);
        dimensions.put(Dimension.DEPTH, 38.0);
        Candidate candidate = new Candidate(
                FeatureType.COUNTERBORE,
                null,
                List.of(3, 5),
                new Vec3(1, 2, Math.PI),
                new Vec3(0, 0.6, 0.8),
                dimensions,
                List.of(new Segment(11, 10, 6.5), new Segment(6.6, 6.6, 31.5)),
                List.of(new Vec3(0, 0, 1), new Vec3(0, -1, 0)),
                new Evidence(Evidence.RULE, "coaxial-stack", "Two bores share an axis."),
                1.2,
                List.of(9),
                List.of(new Alternative(FeatureType.POCKET, "CIRCULAR", List.of(3), Map.of(Dimension.DEPTH, 6.5))));

        ByteBuffer encoded = CandidateAvro.toAvro(List.of(candidate)).toByteBuffer();
        List<Candidate> decoded = CandidateAvro.fromAvro(CandidateList.fromByteBuffer(encoded));

        assertThat(decoded).containsExactly(candidate);
        assertThat(decoded.get(0).dimensions().keySet())
                .containsExactly(Dimension.WIDTH, Dimension.ANGLE, Dimension.DEPTH);
    }
}
