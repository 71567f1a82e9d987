package io.swarf.parser.shape;

import io.swarf.kernel.brep.Body;
import io.swarf.kernel.brep.Edge;
import io.swarf.kernel.solid.Solid;
import io.swarf.parser.WarningCode;
import io.swarf.parser.Warnings;
import java.util.Locale;

/** Reports edges that miss their faces or vertices, by too little to refuse the body but enough to blur its sizes. */
final class Gaps {
    /** Of the square root of the body's area, which stands for its size in any pose. */
    private static final double LOOSE_SHARE = 1e-3;

    private Gaps() {}

    static void report(Body body, Warnings warnings) {
        double widest = 0;
        String place = "";
        int id = 0;
        for (int face = 0; face < body.faces().size(); face++) {
            if (body.region(face).gap() > widest) {
                widest = body.region(face).gap();
                place = "between the surface and the edges of face";
                id = body.faces().get(face).id();
            }
        }
        for (Edge edge : body.edges()) {
            double gap = Math.max(
                    edge.pointAt(0).distance(body.vertices().get(edge.start())),
                    edge.pointAt(1).distance(body.vertices().get(edge.end())));
            if (gap > widest) {
                widest = gap;
                place = "between the curve and a vertex of edge";
                id = edge.id();
            }
        }
        if (widest > body.tolerance().linear()
                && widest > LOOSE_SHARE * Math.sqrt(Solid.of(body).area())) {
            warnings.add(
                    WarningCode.LOOSE_GEOMETRY,
                    String.format(
                            Locale.ROOT,
                            "Sizes of body #%d may be inexact: there is a gap of %.3g mm %s #%d",
                            body.id(),
                            widest,
                            place,
                            id));
        }
    }
}
