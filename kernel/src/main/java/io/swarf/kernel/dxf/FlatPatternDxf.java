package io.swarf.kernel.dxf;

import io.swarf.kernel.dxf.Dxf.Colour;
import io.swarf.kernel.dxf.Dxf.Layer;
import io.swarf.kernel.math.Figures;
import io.swarf.kernel.plane.Contour;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.plane.Span;
import io.swarf.schema.BendLine;
import io.swarf.schema.SheetResult;
import java.util.List;

/** A result's flat pattern as a drawing at full size, with what is cut, bent, engraved and formed on separate layers. */
public final class FlatPatternDxf {
    private static final Layer OUTLINE = new Layer("OUTLINE", Colour.INK, false);
    private static final Layer CUTOUTS = new Layer("CUTOUTS", Colour.BLUE, false);
    private static final Layer BENDS_UP = new Layer("BENDS_UP", Colour.GREEN, true);
    private static final Layer BENDS_DOWN = new Layer("BENDS_DOWN", Colour.RED, true);
    private static final Layer LETTERING = new Layer("LETTERING", Colour.MAGENTA, false);
    private static final Layer FORMS = new Layer("FORMS", Colour.CYAN, true);
    private static final Layer NOTES = new Layer("NOTES", Colour.GREY, false);

    /** A note is as high as on a drawing, in millimetres, or less where its bend is short. */
    private static final double NOTE_HEIGHT = 3.5;

    private FlatPatternDxf() {}

    /** For a sheet that has a pattern. */
    public static byte[] of(SheetResult sheet) {
        Dxf dxf = new Dxf();
        List.of(OUTLINE, CUTOUTS, BENDS_UP, BENDS_DOWN, LETTERING, FORMS, NOTES).forEach(dxf::layer);
        draw(dxf, OUTLINE, sheet.getLoops().subList(0, 1));
        draw(dxf, CUTOUTS, sheet.getLoops().subList(1, sheet.getLoops().size()));
        draw(dxf, LETTERING, sheet.getLettering());
        draw(dxf, FORMS, sheet.getForms());
        for (BendLine bend : sheet.getBendLines()) {
            Span line = Span.line(point(bend.getStart()), point(bend.getEnd()));
            dxf.span(bend.getDirection().equals("UP") ? BENDS_UP : BENDS_DOWN, line);
            String note =
                    bend.getDirection() + " " + Figures.text(bend.getAngle()) + " R" + Figures.text(bend.getRadius());
            double height = Math.min(NOTE_HEIGHT, line.length() / note.length());
            Point2 along = line.tangentAt(0);
            Point2 reading = along.x() + along.y() < 0 ? along.times(-1) : along;
            dxf.text(NOTES, line.pointAt(0.5).plus(reading.left(), height / 4), height, reading.angle(), note);
        }
        return dxf.bytes();
    }

    private static void draw(Dxf dxf, Layer layer, List<List<List<Double>>> loops) {
        loops.forEach(loop -> dxf.contour(layer, Contour.ofVertices(loop)));
    }

    private static Point2 point(List<Double> xy) {
        return new Point2(xy.get(0), xy.get(1));
    }
}
