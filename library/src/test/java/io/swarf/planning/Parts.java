package io.swarf.planning;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.Swarf;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Feature;
import io.swarf.schema.PartResult;
import io.swarf.schema.PlanningInput;
import io.swarf.schema.format.ResultFormat;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The parts of planning.tcl and the examples, analysed. */
final class Parts {
    static final List<Double> UP = List.of(0.0, 0.0, 1.0);

    private Parts() {}

    static Path path(String name) {
        Path own = Path.of("src/test/resources/parts/planning", name + ".step.gz");
        return Files.exists(own) ? own : Path.of("../examples", name + ".step");
    }

    static PartResult result(String name, PlanningInput input) {
        return Swarf.create().withPlanning(input).recognize(path(name));
    }

    static BodyResult body(String name) {
        return body(name, PlanningInput.newBuilder().build());
    }

    static BodyResult body(String name, PlanningInput input) {
        PartResult result = result(name, input);
        assertThat(result.getError()).isNull();
        return result.getBodies().get(0);
    }

    static List<Feature> all(BodyResult body, String type, String dimension, double value) {
        return body.getFeatures().stream()
                .filter(feature -> feature.getType().equals(type)
                        && Math.abs(feature.getDimensions().getOrDefault(dimension, 0.0) - value) < 0.001)
                .toList();
    }

    static Feature one(BodyResult body, String type, String dimension, double value) {
        List<Feature> found = all(body, type, dimension, value);
        assertThat(found).as("%s with %s %s", type, dimension, value).hasSize(1);
        return found.get(0);
    }

    /** The features' ids through all the set-ups. */
    static List<String> order(BodyResult body) {
        return body.getSetups().stream()
                .flatMap(setup -> setup.getFeatures().stream())
                .toList();
    }

    static List<Double> rounded(List<Double> values) {
        return values.stream().map(value -> Math.round(value * 1000) / 1000.0).toList();
    }

    static String report(PartResult result) {
        return new String(ResultFormat.TEXT.render(result), UTF_8);
    }
}
