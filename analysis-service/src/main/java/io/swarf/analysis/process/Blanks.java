package io.swarf.analysis.process;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Figures;
import io.swarf.kernel.plane.Contour;
import io.swarf.kernel.plane.Region;
import io.swarf.kernel.process.ProcessType;
import io.swarf.kernel.profile.HexagonBar;
import io.swarf.kernel.profile.StandardSection;
import io.swarf.kernel.solid.Solid;
import io.swarf.kernel.stock.Stock;
import io.swarf.kernel.stock.Stocks;
import io.swarf.schema.Blank;
import io.swarf.schema.BodyResult;
import io.swarf.schema.PlanningInput;
import io.swarf.schema.SectionResult;
import io.swarf.schema.SheetResult;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A body's form of blank, and its least size. What comes in standard sizes is named when it is rounded up to one. */
final class Blanks {
    private Blanks() {}

    /** For a result that has its stock, and its sheet or section. Stock at hand is the blank of what is cut from solid. */
    static Blank of(BodyResult result, Aag aag, PlanningInput input) {
        SheetResult sheet = result.getSheet();
        SectionResult section = result.getSection();
        List<Double> stock = result.getStock().getSize();
        Solid given = aag.givenBlank();
        if (given != null) {
            Stock along = Stocks.from(result.getStock());
            List<Double> size = IntStream.range(0, 3)
                    .mapToObj(i -> Figures.rounded(given.extent(along.axis(i)).length()))
                    .toList();
            return blank("GIVEN", size, ("Given blank " + given.body().name()).strip() + ", within " + sizes(size));
        }
        if (sheet != null) {
            return blank("SHEET", List.of(), "");
        }
        if (section != null) {
            return profile(section);
        }
        if (aag.process().type() == ProcessType.MOULDED) {
            return blank("NEAR_NET", stock, "Casting, forging or moulding, within " + sizes(stock));
        }
        Line axis = aag.process().axis();
        HexagonBar hexagon = aag.process().type().isTurned() && axis != null && input.getStock() == null
                ? HexagonBar.about(aag, axis)
                : null;
        if (hexagon != null && axis != null) {
            double length = aag.solid().extent(axis.direction()).length() + 2 * input.getAllowance();
            List<Double> size = List.of(Figures.rounded(hexagon.acrossFlats()), Figures.rounded(length));
            return blank("HEX_BAR", size, "");
        }
        return blank(result.getStock().getShape(), stock, "");
    }

    private static Blank profile(SectionResult section) {
        Region outline =
                Region.of(section.getLoops().stream().map(Contour::ofVertices).toList());
        List<Double> size = outline.isEmpty()
                ? List.of()
                : List.of(
                        Figures.rounded(outline.xs().length()),
                        Figures.rounded(outline.ys().length()),
                        section.getLength());
        String designation = StandardSection.Kind.valueOf(section.getName()).title() + " "
                + sizes(section.getDimensions().values()) + ", " + Figures.text(section.getLength()) + " long";
        return blank("PROFILE", size, designation);
    }

    private static Blank blank(String form, List<Double> size, String designation) {
        return new Blank(form, size, designation, null, null, null);
    }

    private static String sizes(Collection<Double> sizes) {
        return sizes.stream().map(Figures::text).collect(Collectors.joining(" x "));
    }
}
