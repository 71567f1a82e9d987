package io.swarf.workbench.shape;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.cut.Cut;
import io.swarf.kernel.removal.Facet;
import io.swarf.kernel.removal.Workpiece;
import io.swarf.schema.BodyResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The work at every moment of its route, as convex facets. A moment is a count of operations done; one more than the
 * route has is when the cuts that are in no operation have been taken too.
 *
 * @param start SOLID: the facets are all of the work. FLAT: they are a sheet, which lies elsewhere than the part until it
 *     is bent. PART: the blank has the part's shape, and they only fill its holes.
 * @param deflection how far a facet may lie from the true surface
 * @param positions three coordinates for each corner of each facet in turn
 * @param normals three for each facet, as are the rest
 * @param sizes its number of corners
 * @param from the moment from which it is there
 * @param until the moment from which it is gone, or -1
 * @param features the index of the feature that makes it, or -1
 * @param madeAt for each feature of the body, the moment from which it has its shape
 */
@SuppressWarnings("ArrayRecordComponent") // Only written out as JSON.
public record WorkpieceShape(
        String start,
        double deflection,
        double[] positions,
        double[] normals,
        int[] sizes,
        int[] from,
        int[] until,
        int[] features,
        int[] madeAt) {

    static final int NONE = -1;

    /** One facet, with the meanings above. */
    record Piece(Facet facet, int from, int until, int feature) {}

    /** A cut, the moment at which it has been taken, and the index of its feature. */
    record Taking(Cut cut, int moment, int feature) {}

    static WorkpieceShape of(Aag aag, BodyResult body) {
        Moments moments = new Moments(body);
        double deflection = BodyShapes.deflection(body);
        if (SheetStages.isBent(body)) {
            return of("FLAT", body, moments, new SheetStages(body, moments, deflection).pieces());
        }
        SolidStages stages = new SolidStages(aag, body, moments);
        Cut blank = stages.blank();
        return blank == null
                ? of("PART", body, moments, stages.plugs(deflection))
                : of("SOLID", body, moments, taking(blank, stages.takings(), deflection));
    }

    /** The surface of a blank as some cuts are taken from it. */
    static List<Piece> taking(Cut blank, List<Taking> takings, double deflection) {
        List<Taking> ordered =
                takings.stream().sorted(Comparator.comparingInt(Taking::moment)).toList();
        List<Piece> pieces = new ArrayList<>();
        for (Workpiece.Patch patch :
                Workpiece.of(blank, ordered.stream().map(Taking::cut).toList(), deflection)) {
            Taking maker = patch.madeBy() == Workpiece.BLANK ? new Taking(blank, 0, NONE) : ordered.get(patch.madeBy());
            int until = patch.takenBy() == Workpiece.NEVER
                    ? NONE
                    : ordered.get(patch.takenBy()).moment();
            if (until != maker.moment()) {
                pieces.add(new Piece(patch.facet(), maker.moment(), until, maker.feature()));
            }
        }
        return pieces;
    }

    private static WorkpieceShape of(String start, BodyResult body, Moments moments, List<Piece> all) {
        List<Piece> pieces = all.stream()
                .filter(piece -> piece.facet().areaVector().length() > 0)
                .toList();
        return new WorkpieceShape(
                start,
                BodyShapes.deflection(body),
                Coordinates.of(pieces.stream().flatMap(piece -> piece.facet().corners().stream())),
                Coordinates.of(
                        pieces.stream().map(piece -> piece.facet().areaVector().unit())),
                pieces.stream()
                        .mapToInt(piece -> piece.facet().corners().size())
                        .toArray(),
                pieces.stream().mapToInt(Piece::from).toArray(),
                pieces.stream().mapToInt(Piece::until).toArray(),
                pieces.stream().mapToInt(Piece::feature).toArray(),
                body.getFeatures().stream().mapToInt(moments::of).toArray());
    }
}
