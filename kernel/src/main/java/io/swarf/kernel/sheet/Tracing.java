package io.swarf.kernel.sheet;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.brep.Coedge;
import io.swarf.kernel.brep.Edge;
import io.swarf.kernel.geometry.Circle;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.ArcFit;
import io.swarf.kernel.plane.Contour;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.plane.Span;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Draws edges of a sheet where they come to lie in the flat. Lines and arcs on a flange, and rulings and arcs on a bend,
 * stay exact; every other curve is fitted with lines and arcs.
 */
final class Tracing {
    /** Half of the 0.01 mm within which a result's loops follow a curve; the chords take the other half. */
    private static final double FIT = 0.005;

    private static final int LEAST_CHORDS = 16;
    private static final int MOST_HALVINGS = 6;

    private final SheetShape sheet;
    private final Solid solid;
    private final Layout layout;
    private final double tolerance;

    Tracing(SheetShape sheet, Layout layout) {
        this.sheet = sheet;
        this.layout = layout;
        solid = sheet.aag().solid();
        tolerance = Math.min(sheet.opposites().slack(), 10 * solid.tolerance().linear());
    }

    double tolerance() {
        return tolerance;
    }

    Point2 point(Panel panel, Vec3 point) {
        Vec3 flat = layout.flat(panel, point);
        return new Point2(flat.x(), flat.y());
    }

    Contour contour(Boundary boundary, Function<Node, Panel> panelOf) {
        return contour(boundary, panelOf, step -> false);
    }

    /** A boundary's contour, carried on under the steps at which the sheet is {@code buried} in something else. */
    Contour contour(Boundary boundary, Function<Node, Panel> panelOf, Predicate<Boundary.Step> buried) {
        List<Boundary.Step> steps = boundary.steps();
        int[] open = IntStream.range(0, steps.size())
                .filter(i -> !buried.test(steps.get(i)))
                .toArray();
        List<List<Span>> pieces = Arrays.stream(open)
                .mapToObj(i ->
                        spans(steps.get(i).coedge(), panelOf.apply(steps.get(i).inside())))
                .toList();
        List<Span> spans = new ArrayList<>();
        for (int i = 0; i < open.length; i++) {
            spans.addAll(pieces.get(i));
            Span last = spans.get(spans.size() - 1);
            Span next = pieces.get((i + 1) % open.length).get(0);
            if (last.end().distance(next.start()) > tolerance) {
                boolean skips = buried.test(steps.get((open[i] + 1) % steps.size()));
                spans.addAll(skips ? toCorner(last, next) : acrossSharpBend(last.end(), next.start()));
            }
        }
        return Contour.joining(spans, tolerance);
    }

    /** The corner that two lines run on to; none if they do not meet close ahead, and a straight edge is likelier. */
    private static List<Span> toCorner(Span last, Span next) {
        Point2 gap = next.start().minus(last.end());
        Point2 out = last.tangentAt(1);
        Point2 in = next.tangentAt(0);
        double ahead = gap.cross(in) / out.cross(in);
        double behind = out.cross(gap) / out.cross(in);
        if (last.isArc() || next.isArc() || !(ahead > 0 && behind > 0 && ahead + behind < 2 * gap.length())) {
            return List.of();
        }
        Point2 corner = last.end().plus(out, ahead);
        return List.of(Span.line(last.end(), corner), Span.line(corner, next.start()));
    }

    /** The top has no face inside a sharp bend, so the edge is taken from its outside; none if that does not meet it. */
    private List<Span> acrossSharpBend(Point2 from, Point2 to) {
        for (Bend bend : sheet.bends()) {
            if (!bend.top().isEmpty()) {
                continue;
            }
            for (Boundary outside : Boundary.allOf(sheet.aag(), new LinkedHashSet<>(bend.bottom()))) {
                List<Boundary.Step> steps = outside.steps();
                for (int first = 0; first < steps.size(); first++) {
                    List<Span> path = new ArrayList<>();
                    Point2 at = from;
                    // Seen from above, the bottom's boundaries run backwards.
                    for (int i = 0; i < steps.size(); i++) {
                        Boundary.Step step = steps.get(Math.floorMod(first - i, steps.size()));
                        if (sheet.panelOf(step.beyond()) != null) {
                            break;
                        }
                        List<Span> spans = spans(step.coedge().reversed(), bend);
                        if (spans.get(0).start().distance(at) > tolerance) {
                            break;
                        }
                        path.addAll(spans);
                        at = path.get(path.size() - 1).end();
                        if (at.distance(to) <= tolerance) {
                            return path;
                        }
                    }
                }
            }
        }
        return List.of();
    }

    /** Never empty, though a span may have no length. */
    private List<Span> spans(Coedge coedge, Panel panel) {
        Edge edge = solid.edge(coedge.edge());
        DoubleFunction<Point2> at = share -> point(panel, edge.pointAt(coedge.forward() ? share : 1 - share));
        if (panel instanceof Flange flange) {
            if (edge.curve() instanceof Line) {
                return List.of(Span.line(at.apply(0), at.apply(1)));
            }
            if (edge.curve() instanceof Circle circle
                    && solid.tolerance()
                            .parallel(circle.frame().z(), flange.frame().z())) {
                return List.of(
                        Span.through(at.apply(0), at.apply(0.25), at.apply(0.5)),
                        Span.through(at.apply(0.5), at.apply(0.75), at.apply(1)));
            }
        }
        int chords = Math.max(LEAST_CHORDS, solid.edgePoints(coedge.edge()).size());
        List<Point2> points = new ArrayList<>(List.of(at.apply(0)));
        for (int i = 0; i < chords; i++) {
            addChords(at, (double) i / chords, (i + 1.0) / chords, MOST_HALVINGS, points);
        }
        Span straight = Span.line(points.get(0), points.get(points.size() - 1));
        return points.stream().allMatch(point -> straight.distance(point) <= tolerance)
                ? List.of(straight)
                : ArcFit.of(points, FIT);
    }

    private static void addChords(
            DoubleFunction<Point2> at, double from, double to, int halvings, List<Point2> points) {
        double middle = (from + to) / 2;
        Point2 end = at.apply(to);
        if (halvings > 0 && Span.line(points.get(points.size() - 1), end).distance(at.apply(middle)) > FIT / 2) {
            addChords(at, from, middle, halvings - 1, points);
            addChords(at, middle, to, halvings - 1, points);
        } else {
            points.add(end);
        }
    }
}
