package io.swarf.parser.shape;

import io.swarf.kernel.brep.Body;
import io.swarf.kernel.solid.Solid;
import io.swarf.parser.WarningCode;
import io.swarf.parser.Warnings;
import java.util.Locale;

/** Reports edges that lie off their faces by too little to refuse the body, but by enough to blur its measures. */
final class Gaps {
    /** Of the square root of the body's area, which stands for its size in any pose. */
    private static final double LOOSE_SHARE = 1e-3;

    private Gaps() {}

    static void report(Body body, Warnings warnings) {
        int worst = 0;
        for (int face = 1; face < body.faces().size(); face++) {
            if (body.region(face).gap() > body.region(worst).gap()) {
                worst = face;
            }
        }
        double gap = body.region(worst).gap();
        if (gap > body.tolerance().linear()
                && gap > LOOSE_SHARE * Math.sqrt(Solid.of(body).area())) {
            warnings.add(
                    WarningCode.LOOSE_GEOMETRY,
                    String.format(
                            Locale.ROOT,
                            "Measures of body #%d may be inexact: an edge lies %.3g mm off the surface of face #%d",
                            body.id(),
                            gap,
                            body.faces().get(worst).id()));
        }
    }
}
