package io.swarf.aag.process;

import io.swarf.aag.process.Verdict.Fit;
import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Convexity;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Figures;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.process.ProcessType;
import io.swarf.kernel.sheet.FlatPattern;
import io.swarf.kernel.sheet.SheetShape;
import io.swarf.kernel.sheet.Unfolder;
import java.util.List;

/** Judges whether a body is an open sheet of one thickness with bends or formed details. */
final class BentSheetCheck {
    /** Half of the surface is the two sides once a strip is as wide as it is thick; its ends take a little more. */
    private static final double LEAST_SIDES = 0.5;

    /** Pressed-in studs and nuts, if modelled with the sheet, stay under this share of the surface; walls and ribs do not. */
    private static final double MOST_SOLID = 0.15;

    /** A shell with this share of its surface at one thickness could be sheet, however its corners are drawn. */
    private static final double SHELL = 0.85;

    /** Such a shell fills less than this share of its stock. */
    private static final double FULLEST_SHELL = 0.3;

    /** A curved sheet without a flange is rolled from this radius, in thicknesses; a tighter one is a piece of a bush. */
    private static final double ROLLED = 10;

    /** With more of its surface formed than this, a sheet is deep drawn, or is a moulded or milled shell. */
    private static final double MOST_FORMED = 0.35;

    /** Nobody bends a sheet that is thicker than this share of the body's diagonal. */
    private static final double THICKEST = 0.15;

    private BentSheetCheck() {}

    /**
     * @param round whether the body is wholly round: a dished washer or a thin cup may be pressed, but nothing in its shape says that it is not turned
     */
    static Verdict judge(Aag aag, boolean round, boolean asked) {
        double diagonal = aag.stock().size().length();
        boolean thin = 2 * aag.solid().volume() / aag.solid().area() <= THICKEST * diagonal;
        SheetShape sheet = asked
                        || (thin
                                && (hasRound(aag)
                                        || aag.solid().volume()
                                                <= FULLEST_SHELL * aag.stock().volume()))
                ? SheetShape.of(aag)
                : null;
        if (sheet == null) {
            return Verdict.none(ProcessType.BENT_SHEET);
        }
        double area = aag.solid().area();
        double formed = sheet.details().formedArea() / area;
        int bends = sheet.bends().size();
        boolean possible = (bends > 0 || formed > 0)
                && sheet.thickness() <= THICKEST * diagonal
                && sheet.panelShare() + formed >= LEAST_SIDES
                && sheet.details().solidArea() <= MOST_SOLID * area
                && (!sheet.flanges().isEmpty() || sheet.bends().get(0).radius() >= ROLLED * sheet.thickness())
                && (bends > 0 || unfolds(sheet));
        boolean open = sheet.isOpen();
        String reason = "It is %s sheet, %s thick throughout, with %s."
                .formatted(
                        open ? "an open" : "a closed",
                        Figures.text(sheet.thickness()),
                        bends == 0 ? "formed details" : bends == 1 ? "one bend" : bends + " bends");
        if (!possible && formed > 0 && sheet.panelShare() + formed >= SHELL) {
            return new Verdict(
                    ProcessType.BENT_SHEET,
                    Fit.POSSIBLE,
                    "It is %s thick throughout, but its corners are not concentric bends."
                            .formatted(Figures.text(sheet.thickness())),
                    axis(sheet),
                    flanges(sheet));
        }
        Fit fit = Fit.of(possible && open && formed <= MOST_FORMED && !round, possible && !round);
        return new Verdict(ProcessType.BENT_SHEET, fit, reason, axis(sheet), flanges(sheet));
    }

    private static Line axis(SheetShape sheet) {
        Vec3 point =
                sheet.aag().samples().of(sheet.base().nodes().get(0)).get(0).point();
        return new Line(point, sheet.base().up(point));
    }

    private static List<Node> flanges(SheetShape sheet) {
        return sheet.flanges().stream()
                .flatMap(flange -> flange.nodes().stream())
                .toList();
    }

    /** Without a bend, only a true pattern and little that is solid tell a plate with dimples from an angle or a ribbed panel. */
    private static boolean unfolds(SheetShape sheet) {
        return sheet.details().solidArea() <= MOST_SOLID * sheet.details().formedArea()
                && Unfolder.unfold(sheet, SheetShape.DEFAULT_K_FACTOR) instanceof FlatPattern;
    }

    /** The outside of every bend, and the foot of nearly every form, is a round that runs into a flat. */
    private static boolean hasRound(Aag aag) {
        return aag.arcs().stream().anyMatch(arc -> arc.convexity() == Convexity.TANGENT_CONVEX);
    }
}
