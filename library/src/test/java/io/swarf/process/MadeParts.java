package io.swarf.process;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.Swarf;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Feature;
import io.swarf.schema.Finding;
import io.swarf.schema.PartResult;
import io.swarf.schema.PlanningInput;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The parts of process.tcl and the examples, analysed. */
final class MadeParts {
    private MadeParts() {}

    static Path path(String name) {
        Path own = Path.of("src/test/resources/parts/process", name + ".step.gz");
        return Files.exists(own) ? own : Path.of("../examples", name + ".step");
    }

    static PartResult result(String name, PlanningInput.Builder input) {
        return Swarf.create().withPlanning(input.build()).recognize(path(name));
    }

    static BodyResult body(String name) {
        return body(name, PlanningInput.newBuilder());
    }

    static BodyResult body(String name, PlanningInput.Builder input) {
        PartResult result = result(name, input);
        assertThat(result.getError()).isNull();
        return result.getBodies().get(0);
    }

    static List<String> findings(BodyResult body) {
        return body.getFindings().stream().map(Finding::getCode).toList();
    }

    static List<String> types(BodyResult body) {
        return body.getFeatures().stream().map(Feature::getType).toList();
    }

    static double rounded(double value) {
        return Math.round(value * 1000) / 1000.0;
    }
}
