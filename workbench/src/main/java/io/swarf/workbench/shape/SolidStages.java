package io.swarf.workbench.shape;

import static io.swarf.workbench.shape.Coordinates.vector;
import static io.swarf.workbench.shape.WorkpieceShape.NONE;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.cut.Cut;
import io.swarf.kernel.cut.CutAvro;
import io.swarf.kernel.cut.PrismCut;
import io.swarf.kernel.cut.RevolvedCut;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Contour;
import io.swarf.kernel.plane.Overlay;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.plane.Region;
import io.swarf.kernel.removal.CutMesher;
import io.swarf.kernel.removal.Facet;
import io.swarf.kernel.stock.Stock;
import io.swarf.kernel.stock.Stocks;
import io.swarf.schema.Blank;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Feature;
import io.swarf.schema.FeatureCut;
import io.swarf.schema.SectionResult;
import io.swarf.schema.type.FeatureType;
import io.swarf.schema.type.Trait;
import io.swarf.workbench.shape.WorkpieceShape.Piece;
import io.swarf.workbench.shape.WorkpieceShape.Taking;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The blank of a body that is not bent, and what each operation takes from it. */
final class SolidStages {
    /** The cosine from which a step's direction counts as that of a side of the stock. */
    private static final double SQUARE_ON = 0.999;

    private final Aag aag;
    private final BodyResult body;
    private final Moments moments;

    /** The stock less its allowance, which is what facing leaves of the blank. */
    private final Stock tight;

    SolidStages(Aag aag, BodyResult body, Moments moments) {
        this.aag = aag;
        this.body = body;
        this.moments = moments;
        Stock stock = Stocks.from(body.getStock());
        Vec3 allowances = new Vec3(allowance("+X"), allowance("+Y"), allowance("+Z"));
        tight = new Stock(stock.shape(), stock.frame(), stock.size().plus(allowances, -2));
    }

    /** Null where it has the part's own shape. */
    @Nullable
    Cut blank() {
        Blank blank = body.getBlank();
        SectionResult section = body.getSection();
        if (section != null) {
            Frame frame = Frame.of(vector(section.getOrigin()), vector(section.getAxis()), vector(section.getXAxis()));
            Region region = Region.of(
                    section.getLoops().stream().map(Contour::ofVertices).toList());
            Cut length = new PrismCut(frame, region, section.getLength());
            // A tube that is bent afterwards does not lie in its straight length.
            boolean straight = aag.solid().body().vertices().stream().allMatch(corner -> length.depth(corner, 1) > -1);
            return straight ? length : null;
        }
        if (blank == null || blank.getOrigin() == null) {
            boolean solid = blank == null
                    || (aag.process().type().isCutFromSolid()
                            && !blank.getForm().equals("GIVEN"));
            return solid ? PrismCut.of(Stocks.from(body.getStock())) : null;
        }
        List<Double> size = blank.getSize();
        Frame frame = tight.frame().movedTo(vector(blank.getOrigin()));
        if (size.size() == 3) {
            return PrismCut.of(new Stock(Stock.Shape.BLOCK, frame, vector(size)));
        }
        Contour outline = blank.getForm().equals("HEX_BAR")
                ? hexagon(frame, size.get(0))
                : Contour.circle(new Point2(0, 0), size.get(0) / 2);
        return PrismCut.between(frame, Region.of(outline), new Interval(-size.get(1) / 2, size.get(1) / 2));
    }

    List<Taking> takings() {
        List<Taking> takings = body.getSection() == null ? facings() : new ArrayList<>();
        for (int i = 0; i < body.getFeatures().size(); i++) {
            Feature feature = body.getFeatures().get(i);
            for (FeatureCut cut : feature.getCuts()) {
                Cut whole = CutAvro.fromAvro(cut);
                takings.add(new Taking(whole, moments.of(feature), i));
                for (Moments.Move drill : moments.drillsBefore(feature)) {
                    for (Cut core : drilled(whole, drill.operation().getTool().getDiameter())) {
                        takings.add(new Taking(core, drill.moment(), i));
                    }
                }
            }
        }
        return takings;
    }

    /** As much of a hole as lies within a drill's diameter. */
    private List<RevolvedCut> drilled(Cut hole, @Nullable Double diameter) {
        if (diameter == null || !(hole instanceof RevolvedCut turned)) {
            return List.of();
        }
        Region drill = Region.of(Contour.rectangle(
                new Interval(-1, diameter / 2), turned.region().ys().grown(1)));
        return Overlay.intersection(turned.region(), drill, BodyShapes.deflection(body)).stream()
                .map(core -> new RevolvedCut(turned.frame(), core, turned.angle()))
                .toList();
    }

    /** What fills a casting's holes until they are cut. What it has to spare on other faces is not known. */
    List<Piece> plugs(double deflection) {
        List<Piece> plugs = new ArrayList<>();
        for (Feature feature : body.getFeatures()) {
            if (FeatureType.has(feature, Trait.HOLE)) {
                for (FeatureCut cut : feature.getCuts()) {
                    for (Facet facet : CutMesher.triangles(CutAvro.fromAvro(cut), deflection)) {
                        plugs.add(new Piece(facet, 0, moments.of(feature), NONE));
                    }
                }
            }
        }
        return plugs;
    }

    /** What lies beyond each side of the least stock, taken by the first operation on the blank that works there. */
    private List<Taking> facings() {
        double far = 2 * Stocks.from(body.getStock()).size().length();
        Contour all = Contour.rectangle(new Interval(-far, far), new Interval(-far, far));
        List<Taking> facings = new ArrayList<>();
        boolean bar = tight.shape() == Stock.Shape.BAR;
        for (int axis = bar ? 2 : 0; axis < 3; axis++) {
            for (Vec3 side : List.of(tight.axis(axis), tight.axis(axis).negated())) {
                Frame frame = Frame.of(tight.frame().origin(), side, tight.axis((axis + 1) % 3));
                Cut beyond = PrismCut.between(frame, Region.of(all), new Interval(tight.size(axis) / 2, far));
                facings.add(new Taking(beyond, momentOf(side), NONE));
            }
        }
        if (bar) {
            Region round = Region.of(List.of(all, Contour.circle(new Point2(0, 0), tight.size(0) / 2)));
            facings.add(new Taking(
                    PrismCut.between(tight.frame(), round, new Interval(-far, far)), momentOf(tight.axis(0)), NONE));
        }
        return facings;
    }

    private int momentOf(Vec3 side) {
        for (Moments.Move move : moments.moves()) {
            double facing = vector(move.step().getWorkZero().getAxis()).dot(side);
            boolean round = move.is("ROUGH") || move.is("TURN") || move.is("CUT");
            if (move.operation().getFeatures().isEmpty()
                    && (facing > SQUARE_ON ? move.is("FACE") : facing < -SQUARE_ON ? move.is("PART_OFF") : round)) {
                return move.moment();
            }
        }
        return moments.afterRoute();
    }

    private double allowance(String side) {
        return body.getStock().getSides().stream()
                .filter(each -> each.getName().equals(side) || (each.getName().equals("ROUND") && !side.equals("+Z")))
                .mapToDouble(each -> each.getAllowance())
                .findFirst()
                .orElse(0);
    }

    /** Turned so that it lies on the body's own flats. */
    private Contour hexagon(Frame frame, double acrossFlats) {
        double turn = 0;
        for (Node node : aag.nodes()) {
            if (node.surface() instanceof Plane plane) {
                Vec3 normal = frame.directionToLocal(node.planeNormal());
                double distance = plane.frame().origin().heightAbove(frame.origin(), node.planeNormal());
                if (Math.hypot(normal.x(), normal.y()) > SQUARE_ON
                        && Math.abs(distance - acrossFlats / 2) < aag.flatness()) {
                    turn = Math.atan2(normal.y(), normal.x());
                }
            }
        }
        double first = turn + Math.PI / 6;
        return Contour.polygon(IntStream.range(0, 6)
                .mapToObj(corner -> Point2.polar(first + corner * Math.PI / 3).times(acrossFlats / Math.sqrt(3)))
                .toList());
    }
}
