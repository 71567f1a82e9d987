package io.swarf.workbench.shape;

import static io.swarf.workbench.shape.Coordinates.vector;
import static io.swarf.workbench.shape.WorkpieceShape.NONE;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.swarf.kernel.cut.Cut;
import io.swarf.kernel.cut.CutAvro;
import io.swarf.kernel.cut.PrismCut;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Contour;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.plane.Region;
import io.swarf.kernel.removal.CutMesher;
import io.swarf.kernel.removal.Facet;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Feature;
import io.swarf.schema.SheetResult;
import io.swarf.workbench.shape.WorkpieceShape.Piece;
import io.swarf.workbench.shape.WorkpieceShape.Taking;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A bent part's sheet as its pattern is cut from it, and then as each bend is made. Formed details are left out. */
final class SheetStages {
    private final BodyResult body;
    private final SheetResult sheet;
    private final Moments moments;
    private final double deflection;
    private final Frame frame;
    private final Folding folding;
    private final List<Taking> cuts = new ArrayList<>();

    /** The moment at which the pattern is ready for the press brake. */
    private final int flat;

    /** For each bend line, when it has been bent. */
    private final int[] bentAt;

    SheetStages(BodyResult body, Moments moments, double deflection) {
        this.body = body;
        this.moments = moments;
        this.deflection = deflection;
        sheet = requireNonNull(body.getSheet());
        frame = Frame.of(vector(sheet.getOrigin()), vector(sheet.getAxis()), vector(sheet.getXAxis()));
        folding = new Folding(sheet, deflection / 4);
        flat = (int) moments.moves().stream()
                .takeWhile(move -> !move.step().getMachine().equals("PRESS_BRAKE"))
                .count();
        bentAt = sheet.getBendLines().stream()
                .mapToInt(line -> indexOf(line.getFeature()))
                .map(feature -> feature == NONE
                        ? moments.moves().size()
                        : moments.of(body.getFeatures().get(feature)))
                .toArray();
        for (int i = 0; i < body.getFeatures().size(); i++) {
            Feature feature = body.getFeatures().get(i);
            for (var cut : feature.getCuts()) {
                cuts.add(new Taking(CutAvro.fromAvro(cut), Math.min(flat, moments.of(feature)), i));
            }
        }
    }

    static boolean isBent(BodyResult body) {
        SheetResult sheet = body.getSheet();
        return sheet != null && !sheet.getLoops().isEmpty() && "BENT_SHEET".equals(body.getProcess());
    }

    List<Piece> pieces() {
        List<Piece> pieces = new ArrayList<>();
        for (Piece piece : cutting()) {
            if (piece.from() < flat) {
                pieces.add(new Piece(
                        piece.facet(), piece.from(), piece.until() == NONE ? flat : piece.until(), piece.feature()));
            }
        }
        folding.panels().forEach(panel -> addBending(panel, pieces));
        return pieces;
    }

    private List<Piece> cutting() {
        List<Double> bought =
                body.getBlank() == null ? sheet.getSize() : body.getBlank().getSize();
        Contour blank = Contour.rectangle(centred(0, bought.get(0)), centred(1, bought.get(1)));
        Contour beyond = Contour.rectangle(centred(0, 2 * bought.get(0)), centred(1, 2 * bought.get(1)));
        int outlined = moments.moves().stream()
                .filter(move -> move.is("CUT"))
                .mapToInt(Moments.Move::moment)
                .max()
                .orElse(flat);
        List<Contour> loops = sheet.getLoops().stream().map(Contour::ofVertices).toList();
        List<Taking> takings = new ArrayList<>();
        takings.add(new Taking(slab(frame, Region.of(List.of(beyond, loops.get(0)))), outlined, NONE));
        for (Contour cutout : loops.subList(1, loops.size())) {
            Taking owner = ownerOf(cutout);
            Cut cut = slab(frame, Region.of(cutout));
            takings.add(
                    owner == null ? new Taking(cut, outlined, NONE) : new Taking(cut, owner.moment(), owner.feature()));
        }
        return WorkpieceShape.taking(slab(frame, Region.of(blank)), takings, deflection);
    }

    /** The cut whose wall a cutout's edge lies on once the sheet is bent. */
    private @Nullable Taking ownerOf(Contour cutout) {
        Point2 edge = cutout.span(0).pointAt(0.5);
        double reach = sheet.getThickness() / 4;
        for (Folding.Panel panel : folding.panels()) {
            if (panel.region().depth(edge.x(), edge.y(), reach) > -deflection) {
                Vec3 point = frame.toWorld(
                        folding.folded(new Vec3(edge.x(), edge.y(), -sheet.getThickness() / 2), panel, bend -> true));
                return cuts.stream()
                        .filter(each -> each.cut().depth(point, reach) > -reach)
                        .findFirst()
                        .orElse(null);
            }
        }
        return null;
    }

    /** A panel is drawn anew each time that a bend moves it. */
    private void addBending(Folding.Panel panel, List<Piece> pieces) {
        TreeSet<Integer> changes = new TreeSet<>(List.of(flat));
        panel.hinges().forEach(hinge -> changes.add(bentAt[hinge.bend()]));
        int feature = panel.bend() == NONE
                ? NONE
                : indexOf(sheet.getBendLines().get(panel.bend()).getFeature());
        for (Facet facet : CutMesher.triangles(slab(Frame.WORLD, panel.region()), deflection)) {
            for (int from : changes) {
                List<Vec3> corners = facet.corners().stream()
                        .map(corner -> frame.toWorld(folding.folded(corner, panel, bend -> bentAt[bend] <= from)))
                        .toList();
                pieces.add(
                        new Piece(new Facet(corners), from, requireNonNullElse(changes.higher(from), NONE), feature));
            }
        }
    }

    private Cut slab(Frame place, Region region) {
        return PrismCut.between(place, region, new Interval(-sheet.getThickness(), 0));
    }

    private Interval centred(int axis, double size) {
        return new Interval(-size / 2, size / 2).shifted(sheet.getSize().get(axis) / 2);
    }

    private int indexOf(@Nullable String feature) {
        return IntStream.range(0, body.getFeatures().size())
                .filter(i -> body.getFeatures().get(i).getId().equals(feature))
                .findFirst()
                .orElse(NONE);
    }
}
