package io.swarf.analysis.process;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.math.Figures;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Contour;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.plane.Region;
import io.swarf.kernel.plane.Span;
import io.swarf.kernel.sheet.Bend;
import io.swarf.kernel.sheet.Flange;
import io.swarf.kernel.sheet.FlatPattern;
import io.swarf.kernel.sheet.SheetShape;
import io.swarf.schema.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What will be hard to cut or to bend in a sheet. Values and limits are in thicknesses. */
final class SheetFindings {
    /** A bend past this angle is a hem, which is closed flat on purpose. */
    private static final double HEM = Math.toRadians(170);

    /** A ratio that equals its threshold but for rounding has not passed it. */
    private static final double ROUNDING = 1e-6;

    /** Distances are taken at this many points of each span, and from the other contour's corners. */
    private static final int POINTS_PER_SPAN = 16;

    private final SheetShape sheet;
    private final SheetRules rules;
    private final FaceOwners owners;

    SheetFindings(SheetShape sheet, SheetRules rules, FaceOwners owners) {
        this.sheet = sheet;
        this.rules = rules;
        this.owners = owners;
    }

    List<Finding> onBends() {
        List<Finding> found = new ArrayList<>();
        for (Bend bend : sheet.bends()) {
            if (bend.angle() < HEM) {
                check(
                        found,
                        "TIGHT_BEND",
                        bend.nodes(),
                        bend.radius(),
                        rules.minBendRadius(),
                        "The inner radius is %s");
            }
            sheet.beside(bend).stream()
                    .filter(Flange.class::isInstance)
                    .mapToDouble(flange -> reach(bend, (Flange) flange))
                    .min()
                    .ifPresent(length -> check(
                            found, "SHORT_FLANGE", bend.nodes(), length, rules.minFlange(), "The flange is %s long"));
        }
        return found;
    }

    List<Finding> onCutouts(FlatPattern pattern) {
        List<Finding> found = new ArrayList<>();
        Region outline = Region.of(pattern.outline().contour());
        List<Region> strips = sheet.bends().stream()
                .map(bend -> Region.of(pattern.strip(bend)))
                .toList();
        for (FlatPattern.Cut cut : pattern.cutouts()) {
            Contour contour = cut.contour();
            boolean round = contour.isCircle(FlatPattern.ROUNDNESS);
            if (round) {
                check(
                        found,
                        "SMALL_HOLE",
                        cut.walls(),
                        contour.length() / Math.PI,
                        rules.minHole(),
                        "The hole is %s across");
            }
            double toEdge = gap(contour, outline, rules.holeToEdge() * sheet.thickness());
            check(found, "HOLE_NEAR_EDGE", cut.walls(), toEdge, rules.holeToEdge(), "The cutout is %s from the edge");
            double reach = rules.holeToBend() * sheet.thickness();
            double toBend = strips.stream()
                    .mapToDouble(strip -> entersStrip(contour, strip) ? 0 : gap(contour, strip, reach))
                    // A window or a relief that runs into a bend is meant to; a round hole there is pulled out of
                    // shape.
                    .filter(gap -> round || gap > sheet.aag().flatness())
                    .min()
                    .orElse(reach);
            check(found, "HOLE_NEAR_BEND", cut.walls(), toBend, rules.holeToBend(), "The cutout is %s from a bend");
        }
        return found;
    }

    private void check(List<Finding> found, String code, List<Node> nodes, double length, double limit, String what) {
        double ratio = length / sheet.thickness();
        if (ratio < limit - ROUNDING) {
            String message = what.formatted(Figures.text(length)) + ", under " + Figures.text(limit * sheet.thickness())
                    + " for this thickness.";
            found.add(owners.finding(code, nodes, Figures.rounded(ratio), limit, message));
        }
    }

    /** A flange's length square to a bend, from the bend's outside: what has to lie across the die. */
    private double reach(Bend bend, Flange flange) {
        Vec3 away = bend.frame().z().cross(flange.frame().z());
        Interval extent = flange.nodes().stream()
                .map(node -> sheet.aag().extent(node, away))
                .reduce(Interval.EMPTY, Interval::union);
        double axis = bend.frame().origin().dot(away);
        // The bend's arc lies on one side of its axis, and the flange goes on from it on the other.
        double flat = bend.frame().x().dot(away) < 0 ? extent.max() - axis : axis - extent.min();
        return flat + (bend.radius() + sheet.thickness()) * Math.tan(Math.min(bend.angle(), Math.PI / 2) / 2);
    }

    private static boolean entersStrip(Contour contour, Region strip) {
        return points(contour).anyMatch(strip::contains);
    }

    /** The least distance from a contour to a region's edge, cut off at {@code reach}. */
    private double gap(Contour contour, Region region, double reach) {
        if (contour.isCircle(sheet.aag().solid().tolerance().linear())) {
            Span arc = contour.span(0);
            double toCentre =
                    Math.abs(region.depth(arc.centre().x(), arc.centre().y(), reach + arc.radius()));
            return Math.max(0, toCentre - arc.radius());
        }
        Region own = Region.of(contour);
        return Math.min(
                nearest(points(contour), region, reach),
                nearest(region.spans().stream().map(Span::start), own, reach));
    }

    private static double nearest(Stream<Point2> points, Region region, double reach) {
        return points.mapToDouble(point -> Math.abs(region.depth(point.x(), point.y(), reach)))
                .min()
                .orElse(reach);
    }

    private static Stream<Point2> points(Contour contour) {
        return contour.spans().stream()
                .flatMap(span ->
                        IntStream.range(0, POINTS_PER_SPAN).mapToObj(i -> span.pointAt((double) i / POINTS_PER_SPAN)));
    }
}
