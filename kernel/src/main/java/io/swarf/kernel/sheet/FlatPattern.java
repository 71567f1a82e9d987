package io.swarf.kernel.sheet;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Contour;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.plane.Region;
import io.swarf.kernel.plane.Span;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A sheet as it lies before bending, seen from its top. It is turned to fill the least rectangle along one of its longest
 * edges, with the longer side along x and a corner at the origin.
 */
public final class FlatPattern implements Unfolding {
    /** A loop that keeps within this many millimetres of a circle is a round hole; it covers the fitting across a bend. */
    public static final double ROUNDNESS = 0.02;

    private static final Point2 X = new Point2(1, 0);
    private static final Point2 Y = new Point2(0, 1);
    private static final int EDGES_TRIED = 12;

    /** A rectangle must be smaller by this share to win over one along a longer edge. */
    private static final double SMALLER = 1e-6;

    /**
     * A closed cut through the sheet. The outline runs anticlockwise and a cutout clockwise.
     *
     * @param walls the faces that it leaves
     */
    public record Cut(Contour contour, List<Node> walls) {}

    private final SheetShape sheet;
    private final double kFactor;
    private final Tracing tracing;
    private final Layout layout;
    private final Point2 along;
    private final Point2 corner;
    private final Cut outline;
    private final List<Cut> cutouts;
    private final List<Node> joined;

    FlatPattern(
            SheetShape sheet,
            double kFactor,
            Tracing tracing,
            Layout layout,
            Cut outline,
            List<Cut> cutouts,
            List<Node> joined) {
        this.joined = joined;
        this.sheet = sheet;
        this.kFactor = kFactor;
        this.tracing = tracing;
        this.layout = layout;
        along = lengthwise(outline.contour());
        corner = new Point2(
                outline.contour().extent(along).min(),
                outline.contour().extent(along.left()).min());
        this.outline = placed(outline);
        this.cutouts = cutouts.stream().map(this::placed).toList();
    }

    public SheetShape sheet() {
        return sheet;
    }

    public double kFactor() {
        return kFactor;
    }

    public Cut outline() {
        return outline;
    }

    public List<Cut> cutouts() {
        return cutouts;
    }

    /** The sides of flanges that run into each other in the body, and that the pattern parts. */
    public List<Node> joined() {
        return joined;
    }

    /** The outline, then the cutouts. */
    public List<Contour> contours() {
        return Stream.concat(Stream.of(outline), cutouts.stream())
                .map(Cut::contour)
                .toList();
    }

    public double area() {
        return contours().stream().mapToDouble(Contour::area).sum();
    }

    public double cutLength() {
        return contours().stream().mapToDouble(Contour::length).sum();
    }

    public double length() {
        return outline.contour().extent(X).length();
    }

    public double width() {
        return outline.contour().extent(Y).length();
    }

    /** Where the pattern lies on the body if its base stays in place; null if the base is a bend. */
    public @Nullable Frame frame() {
        if (!(sheet.base() instanceof Flange base)) {
            return null;
        }
        Point2 origin = along.times(corner.x()).plus(along.left(), corner.y());
        Frame top = base.frame();
        return Frame.of(top.toWorld(origin.x(), origin.y(), 0), top.z(), top.direction(along.x(), along.y(), 0));
    }

    /** The middle of a bend's strip, from end to end. */
    public Span bendLine(Bend bend) {
        return Span.line(onPanel(bend, 0, -bend.length() / 2), onPanel(bend, 0, bend.length() / 2));
    }

    /** The strip that a bend takes up. */
    public Contour strip(Bend bend) {
        double x = bend.allowance(kFactor) / 2;
        double y = bend.length() / 2;
        return Contour.polygon(
                List.of(onPanel(bend, -x, -y), onPanel(bend, x, -y), onPanel(bend, x, y), onPanel(bend, -x, y)));
    }

    /** The edges of a face that lies over one panel, such as the floor of a letter; none if it lies over several. */
    public List<Contour> edgesOf(Node node) {
        Set<Panel> panels = sheet.details().nearestPanels(node);
        if (panels.size() != 1) {
            return List.of();
        }
        return Boundary.allOf(sheet.aag(), Set.of(node)).stream()
                .map(boundary ->
                        tracing.contour(boundary, unused -> panels.iterator().next()))
                .filter(contour -> contour.spans().size() > 1)
                .map(contour -> contour.moved(this::placed))
                .toList();
    }

    /** Where formed details leave the top, for those that lie inside the outline. */
    public List<Contour> formFootprints() {
        Set<Node> top = new LinkedHashSet<>();
        sheet.panels().forEach(panel -> top.addAll(panel.top()));
        return Boundary.allOf(sheet.aag(), top).stream()
                .filter(boundary -> boundary.touches(sheet.details()::isFormed))
                .map(boundary -> tracing.contour(boundary, node -> Objects.requireNonNull(sheet.panelOf(node))))
                .filter(contour -> contour.area() < 0)
                .map(contour -> contour.moved(this::placed))
                .toList();
    }

    private Point2 onPanel(Panel panel, double x, double y) {
        Vec3 point = layout.place(panel).toWorld(x, y, 0);
        return placed(new Point2(point.x(), point.y()));
    }

    private Point2 placed(Point2 point) {
        return new Point2(point.dot(along), point.dot(along.left())).minus(corner);
    }

    private Cut placed(Cut cut) {
        return new Cut(cut.contour().moved(this::placed), cut.walls());
    }

    /** The direction that becomes x. Its sense puts the heavier end on the left, so that pose does not matter. */
    private static Point2 lengthwise(Contour outline) {
        Point2 best = X;
        double least = Double.POSITIVE_INFINITY;
        for (Span span : outline.spans().stream()
                .sorted(Comparator.comparing(Span::isArc).thenComparingDouble(each -> -each.length()))
                .limit(EDGES_TRIED)
                .toList()) {
            Point2 direction = span.end().minus(span.start()).unit();
            double length = outline.extent(direction).length();
            double width = outline.extent(direction.left()).length();
            if (length * width < least * (1 - SMALLER)) {
                least = length * width;
                best = length >= width * (1 - SMALLER) ? direction : direction.left();
            }
        }
        Point2 x = best;
        Region turned = Region.of(outline.moved(point -> new Point2(point.dot(x), point.dot(x.left()))));
        return turned.moment() / turned.area()
                        > turned.xs().mid() + SMALLER * turned.xs().length()
                ? x.times(-1)
                : x;
    }
}
