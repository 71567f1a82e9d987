package io.swarf.analysis.stock;

import io.swarf.analysis.model.Vectors;
import io.swarf.analysis.shop.Rate;
import io.swarf.analysis.shop.Series;
import io.swarf.analysis.shop.Size;
import io.swarf.analysis.shop.Workshop;
import io.swarf.kernel.math.Figures;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import io.swarf.kernel.stock.Stock;
import io.swarf.kernel.stock.Stocks;
import io.swarf.schema.Blank;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Feature;
import io.swarf.schema.ProcessAxis;
import io.swarf.schema.SectionResult;
import io.swarf.schema.SheetResult;
import io.swarf.schema.StockSide;
import io.swarf.schema.TurnedProfile;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Rounds a body's least blank up to what a shop would buy: the next standard plate, bar, hexagon or sheet, sawn with an
 * allowance. Stock that was given, a profile and a casting keep their size.
 */
public final class StandardBlank {
    /** A small part gets no more allowance on a side than this share of its size there. */
    private static final double MOST_ALLOWANCE_SHARE = 0.1;

    /** A saw wanders, so a sawn side gets this many allowances. */
    private static final double SAWN_ALLOWANCES = 2;

    /** Rolled sheet is this near its nominal thickness. */
    private static final double SHEET_TOLERANCE = 0.04;

    /** Millimetres; a thinner plate cannot be held flat for facing. */
    private static final double THINNEST_FACED = 3;

    /** How a blank is held and cut, by its form. */
    public enum Kind {
        /** A block, a bar or a hexagon, which is cut on all sides that have an allowance. */
        SOLID,
        SHEET,
        PROFILE,
        /** It has the part's shape but for the features. */
        SHAPED
    }

    private final Workshop shop;
    private final boolean inch;
    private final BodyResult result;
    private final Blank blank;
    private final Stock tight;
    private Stock placed;
    private Kind kind = Kind.SOLID;
    private double volume;

    /**
     * Changes the blank of a result that has the least one.
     *
     * @param given the blank that a planner gave as a solid, if any
     * @param first the direction of the first clamping; what a plate has to spare is left opposite it, to be held by
     */
    public StandardBlank(BodyResult result, @Nullable Solid given, Workshop shop, boolean inch, Vec3 first) {
        this.result = result;
        this.shop = shop;
        this.inch = inch;
        blank = Objects.requireNonNull(result.getBlank());
        placed = Stocks.from(result.getStock());
        Vec3 grown = new Vec3(side(0).getAllowance(), side(1).getAllowance(), side(2).getAllowance());
        Stock least = new Stock(placed.shape(), placed.frame(), placed.size().plus(grown, -2));
        tight = blank.getForm().equals("BLOCK") ? onLathe(least) : least;
        SheetResult sheet = result.getSheet();
        SectionResult section = result.getSection();
        boolean thick = blank.getForm().equals("SHEET")
                && sheet != null
                && sheet.getBendLines().isEmpty()
                && sheet.getThickness() > shop.rate(Rate.THICKEST_SHEET);
        switch (thick ? "BLOCK" : blank.getForm()) {
            case "BLOCK", "BAR" -> solid(first);
            case "HEX_BAR" -> hexagon();
            case "SHEET" -> sheet(Objects.requireNonNull(sheet));
            case "PROFILE" -> {
                kind = Kind.PROFILE;
                volume = Objects.requireNonNull(section).getArea() * section.getLength();
            }
            default -> shaped(given);
        }
        if (kind == Kind.SOLID) {
            blank.setOrigin(Vectors.list(placed.frame().origin()));
            blank.setAxes(Vectors.lists(List.of(placed.axis(0), placed.axis(1), placed.axis(2))));
        }
    }

    public Kind kind() {
        return kind;
    }

    /** Where a solid blank, or the plate of a flat part that has to be faced, lies round the body. */
    public Stock placed() {
        return placed;
    }

    /** The least stock in the same place. */
    public Stock tight() {
        return tight;
    }

    /** Cubic millimetres; NaN for a sheet that does not unfold. */
    public double volume() {
        return volume;
    }

    /** A turned part is bought as bar on its axis, even where a lug or a flange makes a block the smaller stock. */
    private Stock onLathe(Stock block) {
        TurnedProfile turned = result.getTurnedProfile();
        ProcessAxis axis = result.getProcessAxis();
        if (turned == null || axis == null || result.getStock().getSource().equals("ACTUAL")) {
            return block;
        }
        Vec3 along = Vectors.of(axis.getDirection());
        Vec3 origin = Vectors.of(axis.getOrigin());
        Vec3 centre = origin.plus(along, block.frame().origin().heightAbove(origin, along));
        Vec3 size = new Vec3(turned.getDiameter(), turned.getDiameter(), turned.getLength());
        return new Stock(Stock.Shape.BAR, Frame.of(centre, along, block.axis(1)), size);
    }

    private void solid(Vec3 first) {
        boolean bar = tight.shape() == Stock.Shape.BAR;
        blank.setForm(tight.shape().name());
        if (result.getStock().getSource().equals("ACTUAL")) {
            describe(
                    result.getStock().getSize(),
                    (bar ? "Round bar " : "Block ") + sizes(result.getStock().getSize()) + ", as given");
        } else if (bar) {
            Size diameter = standard(Series.BAR, 0);
            Size length = sawn(2);
            placed = new Stock(
                    tight.shape(), tight.frame(), new Vec3(diameter.value(), diameter.value(), length.value()));
            describe(
                    List.of(diameter.value(), length.value()),
                    "Round bar " + diameter.text() + ", " + length.text() + " long");
        } else {
            Size thickness = standard(Series.PLATE, 2);
            Vec3 size = new Vec3(sawn(0).value(), sawn(1).value(), thickness.value());
            double spare = Math.max(0, (thickness.value() - tight.size(2)) / 2 - allowance(2));
            Vec3 centre = tight.frame().origin().plus(tight.axis(2), -spare * Math.rint(first.dot(tight.axis(2))));
            placed = new Stock(tight.shape(), tight.frame().movedTo(centre), size);
            describe(List.of(size.x(), size.y(), size.z()), "Plate " + thickness.text() + ", " + by(sawn(0), sawn(1)));
        }
        volume = placed.volume();
    }

    private void hexagon() {
        double flats = blank.getSize().get(0);
        Size size = shop.sizes(Series.HEX_BAR).matching(flats, inch);
        Size length = sawn(2);
        placed = new Stock(tight.shape(), tight.frame(), new Vec3(tight.size(0), tight.size(1), length.value()));
        describe(
                List.of(flats, length.value()),
                "Hexagon bar " + named(size, flats) + ", " + length.text() + " long" + unstocked(size));
        volume = Math.sqrt(3) / 2 * flats * flats * length.value();
    }

    private void sheet(SheetResult sheet) {
        kind = Kind.SHEET;
        double thickness = sheet.getThickness();
        Size size = shop.sizes(Series.SHEET).matching(thickness, inch);
        Size next = shop.sizes(Series.SHEET).atLeast(thickness * (1 - SHEET_TOLERANCE), inch);
        placed = tight;
        if (size == null && next != null && next.value() <= thickness * (1 + SHEET_TOLERANCE)) {
            size = next;
        } else if (size == null
                && next != null
                && thickness >= THINNEST_FACED
                && sheet.getBendLines().isEmpty()
                && Math.abs(tight.size(2) - thickness) < SHEET_TOLERANCE * thickness) {
            size = next;
            placed = new Stock(tight.shape(), tight.frame(), new Vec3(tight.size(0), tight.size(1), next.value()));
        }
        String name = "Sheet " + named(size, thickness);
        volume = Double.NaN;
        if (sheet.getSize().isEmpty()) {
            describe(List.of(), name + unstocked(size));
            return;
        }
        Size length = roundedUp(sheet.getSize().get(0) + 2 * shop.rate(Rate.SHEET_MARGIN));
        Size width = roundedUp(sheet.getSize().get(1) + 2 * shop.rate(Rate.SHEET_MARGIN));
        double bought = size == null ? thickness : size.value();
        describe(List.of(length.value(), width.value(), bought), name + ", " + by(length, width) + unstocked(size));
        volume = length.value() * width.value() * bought;
    }

    private void shaped(@Nullable Solid given) {
        kind = Kind.SHAPED;
        placed = tight;
        volume = result.getVolume();
        for (Feature feature : result.getFeatures()) {
            volume += feature.getNetVolume();
        }
        volume = given == null ? volume : given.volume();
    }

    /** The next size of a series across an axis of the stock; past the series' end, a sawn or forged size. */
    private Size standard(Series series, int axis) {
        double least = tight.size(axis) + 2 * allowance(axis);
        Size size = allowance(axis) == 0
                ? shop.sizes(series).matching(least, inch)
                : shop.sizes(series).atLeast(least, inch);
        return size != null ? size : sawn(axis);
    }

    private Size sawn(int axis) {
        double allowance = allowance(axis) * (side(axis).getAllowance() > 0 ? 1 : SAWN_ALLOWANCES);
        return allowance == 0 ? new Size(tight.size(axis), inch) : roundedUp(tight.size(axis) + 2 * allowance);
    }

    /** The planner's own allowance, else the shop's; none across sides that are both machined already. */
    private double allowance(int axis) {
        if (side(axis).getAllowance() > 0) {
            return side(axis).getAllowance();
        }
        char name = side(axis).getName().charAt(1);
        boolean machined = result.getStock().getSides().stream()
                .filter(side -> side.getName().charAt(1) == name)
                .allMatch(side -> side.getCondition().equals("MACHINED"));
        return machined ? 0 : Math.min(shop.rate(Rate.ALLOWANCE), MOST_ALLOWANCE_SHARE * tight.size(axis));
    }

    /** A block lists its sides in pairs, and a bar its ends and then its round side. */
    private StockSide side(int axis) {
        List<StockSide> sides = result.getStock().getSides();
        return sides.size() == Stock.ROUND_SIDE ? sides.get(2 * axis) : sides.get(axis == 2 ? 0 : 2);
    }

    private Size roundedUp(double length) {
        return new Size(length, inch).roundedUp();
    }

    private void describe(List<Double> size, String designation) {
        blank.setSize(size.stream().map(Figures::rounded).toList());
        blank.setDesignation(designation);
    }

    private String named(@Nullable Size size, double otherwise) {
        return (size == null ? new Size(otherwise, inch) : size).text();
    }

    private static String unstocked(@Nullable Size size) {
        return size == null ? "; not a standard size" : "";
    }

    private static String by(Size length, Size width) {
        return length.number() + " x " + width.text();
    }

    private static String sizes(List<Double> sizes) {
        return String.join(" x ", sizes.stream().map(Figures::text).toList()) + " mm";
    }
}
