package io.swarf.kernel.dxf;

import io.swarf.kernel.cut.Cut;
import io.swarf.kernel.cut.CutAvro;
import io.swarf.kernel.cut.PrismCut;
import io.swarf.kernel.cut.RevolvedCut;
import io.swarf.kernel.math.Figures;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Contour;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.plane.Span;
import io.swarf.kernel.stock.Stock;
import io.swarf.kernel.stock.Stocks;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Feature;
import io.swarf.schema.FeatureCut;
import io.swarf.schema.RouteStep;
import io.swarf.schema.Setup;
import io.swarf.schema.type.FeatureType;
import io.swarf.schema.type.Trait;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Draws each set-up's cuts as the spindle sees them, in the coordinates of its step, for 2.5D CAM. A layer's name gives
 * the set-up, the kind of shape and the Z of its bottom, as in S1_CONTOUR_Z-5P5.
 */
public final class SetupsDxf {
    /** Unit vectors are parallel while their cross product is shorter than this; results round them. */
    private static final double PARALLEL = 1e-3;

    /** Millimetres within which two radii or heights are one. */
    private static final double SAME = 1e-4;

    /** Millimetres from a lathe's axis within which a cut lies on it. */
    private static final double ON_AXIS = 0.01;

    private enum Shape {
        STOCK(Dxf.Colour.GREY),
        /** A level's walls and islands. */
        CONTOUR(Dxf.Colour.GREEN),
        /** The same with draft, fillets or chamfers, which are not drawn. */
        SHAPED(Dxf.Colour.YELLOW),
        HOLE(Dxf.Colour.RED),
        /** The wide end of a cone or of another slope round an axis. */
        CONE(Dxf.Colour.MAGENTA),
        /** The rectangle round a cut that runs across the spindle. */
        ACROSS(Dxf.Colour.BLUE),
        /** A lathe's cut, with its Z as x and the radius as y. */
        TURNED(Dxf.Colour.CYAN);

        private final Dxf.Colour colour;

        Shape(Dxf.Colour colour) {
            this.colour = colour;
        }
    }

    private final Dxf dxf;
    private final String setup;
    private final Frame frame;
    private final boolean lathe;
    private final Interval heights;

    private SetupsDxf(Dxf dxf, Setup setup, RouteStep step, Stock stock) {
        this.dxf = dxf;
        this.setup = setup.getId();
        Vec3 direction = vector(setup.getDirection());
        Vec3 x = vector(step.getWorkZero().getXAxis());
        Vec3 reference = isParallel(x, direction) ? vector(step.getWorkZero().getAxis()) : x;
        frame = Frame.of(vector(step.getWorkZero().getOrigin()), direction, reference);
        lathe = step.getMachine().equals("LATHE");
        heights = range(PrismCut.of(stock), frame.z());
    }

    /** The drawing of a body that has a route. */
    public static byte[] of(BodyResult body) {
        Map<String, Feature> features = new HashMap<>();
        body.getFeatures().forEach(feature -> features.put(feature.getId(), feature));
        Map<String, RouteStep> steps = new HashMap<>();
        body.getRoute().forEach(step -> step.getSetups().forEach(id -> steps.put(id, step)));
        Stock stock = Stocks.from(body.getStock());
        Dxf dxf = new Dxf();
        for (Setup setup : body.getSetups()) {
            RouteStep step = steps.get(setup.getId());
            if (step != null) {
                SetupsDxf drawing = new SetupsDxf(dxf, setup, step, stock);
                drawing.outline(PrismCut.of(stock), drawing.layer(Shape.STOCK));
                setup.getFeatures().stream().map(features::get).forEach(drawing::draw);
            }
        }
        return dxf.bytes();
    }

    private void draw(Feature feature) {
        for (FeatureCut record : feature.getCuts()) {
            Cut cut = CutAvro.fromAvro(record);
            boolean along = isParallel(cut.frame().z(), frame.z());
            // Of a feature that is cut in parts, each level belongs to the set-up that it opens to.
            if (cut instanceof PrismCut
                    && along
                    && !feature.getPartialDirections().isEmpty()
                    && cut.frame().z().dot(frame.z()) < 0) {
                continue;
            }
            if (cut instanceof RevolvedCut revolved && along && revolved.isWhole()) {
                drawRound(revolved, FeatureType.has(feature, Trait.HOLE));
            } else {
                Shape shape = !along || !(cut instanceof PrismCut prism)
                        ? Shape.ACROSS
                        : prism.wall().isEmpty() ? Shape.CONTOUR : Shape.SHAPED;
                outline(cut, layer(shape, range(cut, frame.z()).min()));
            }
        }
    }

    private void outline(Cut cut, Dxf.Layer layer) {
        Frame own = cut.frame();
        if (cut instanceof PrismCut && isParallel(own.z(), frame.z())) {
            for (Contour contour : cut.region().contours()) {
                dxf.contour(layer, contour.moved(point -> plan(own.toWorld(point.x(), point.y(), 0))));
            }
            return;
        }
        Vec3 along = Frame.of(Vec3.ZERO, frame.z(), isParallel(own.z(), frame.z()) ? own.x() : own.z())
                .x();
        Vec3 across = frame.z().cross(along);
        dxf.contour(
                layer,
                Contour.rectangle(cut.extent(along), cut.extent(across))
                        .moved(point -> plan(along.times(point.x()).plus(across, point.y()))));
    }

    private void drawRound(RevolvedCut cut, boolean hole) {
        Point2 centre = plan(cut.frame().origin());
        if (lathe && centre.length() < ON_AXIS) {
            for (Contour contour : cut.region().contours()) {
                dxf.contour(layer(Shape.TURNED), contour.moved(point -> new Point2(height(cut, point), point.x())));
            }
            return;
        }
        for (Span span : cut.region().spans()) {
            Point2 start = span.start();
            Point2 end = span.end();
            // Flats, the axis itself and a drill's point need no circle.
            if (Math.abs(start.y() - end.y()) > SAME && Math.min(start.x(), end.x()) > SAME) {
                boolean wall = !span.isArc() && Math.abs(start.x() - end.x()) < SAME;
                Shape shape = !wall ? Shape.CONE : hole ? Shape.HOLE : Shape.CONTOUR;
                double bottom = Math.min(height(cut, start), height(cut, end));
                if (bottom < heights.max() - SAME) {
                    dxf.circle(layer(shape, bottom), centre, Math.max(start.x(), end.x()));
                }
            }
        }
    }

    private double height(RevolvedCut cut, Point2 meridian) {
        return frame.toLocal(cut.at(meridian, 0)).z();
    }

    private Point2 plan(Vec3 point) {
        Vec3 local = frame.toLocal(point);
        return new Point2(local.x(), local.y());
    }

    private Interval range(Cut cut, Vec3 axis) {
        Interval extent = cut.extent(axis);
        return new Interval(
                extent.min() - frame.origin().dot(axis),
                extent.max() - frame.origin().dot(axis));
    }

    private Dxf.Layer layer(Shape shape) {
        return new Dxf.Layer(setup + "_" + shape, shape.colour, shape == Shape.STOCK);
    }

    /** A cut may run on past the stock. A layer's name cannot hold a full stop. */
    private Dxf.Layer layer(Shape shape, double bottom) {
        String z = Figures.text(heights.clamp(bottom)).replace('.', 'P');
        return new Dxf.Layer(setup + "_" + shape + "_Z" + z, shape.colour, false);
    }

    private static boolean isParallel(Vec3 a, Vec3 b) {
        return a.crossSquared(b) < PARALLEL * PARALLEL;
    }

    private static Vec3 vector(List<Double> xyz) {
        return new Vec3(xyz.get(0), xyz.get(1), xyz.get(2));
    }
}
