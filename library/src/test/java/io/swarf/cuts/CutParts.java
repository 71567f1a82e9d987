package io.swarf.cuts;

import io.swarf.kernel.aag.Aag;
import io.swarf.library.Stages;
import io.swarf.parser.ReadLimits;
import io.swarf.schema.BodyResult;
import java.nio.file.Path;

/** The parts that cuts.tcl makes. */
final class CutParts {
    private CutParts() {}

    static BodyResult body(String part) {
        return run(part).result().getBodies().get(0);
    }

    static Aag graph(String part) {
        return run(part).graphs().get(0);
    }

    static Stages.Outcome run(Path file) {
        return new Stages(ReadLimits.DEFAULT, null).keepingGraphs().run(file.toString(), file);
    }

    private static Stages.Outcome run(String part) {
        return run(Path.of("src/test/resources/parts/cuts", part + ".step.gz"));
    }
}
