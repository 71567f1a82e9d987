package io.swarf.kernel.sheet;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Convexity;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Contour;
import io.swarf.kernel.plane.Overlay;
import io.swarf.kernel.plane.Region;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Unfolds a sheet. The panels are laid side by side, and the boundary of what is seen from above is traced edge by edge,
 * so nothing is overlaid and arcs stay exact. A formed detail counts as its shadow: the metal that forming stretches is
 * not allowed for. The pattern is then checked against the body, and withheld if it is not true.
 */
public final class Unfolder {
    /** A formed detail that runs out at the edge leaves the outline true only while it is this many thicknesses high. */
    private static final double SHALLOW_FORM = 3;

    /** The body may hold this share more than its pattern does: fitted curves and slanted cuts account for that. */
    private static final double VOLUME_ERROR = 0.02;

    /** An overlap under this share of the thickness squared is rounding, where two edges are drawn as one rip. */
    private static final double LEAST_OVERLAP = 0.01;

    /** Beside a formed detail, a gap narrower than this share of the thickness is the lance that its tool makes. */
    private static final double LANCE = 0.5;

    private final SheetShape sheet;
    private final Aag aag;
    private final double kFactor;
    private final Layout layout;
    private final Tracing tracing;
    private final TopView view;

    private Unfolder(SheetShape sheet, double kFactor) {
        this.sheet = sheet;
        this.kFactor = kFactor;
        aag = sheet.aag();
        layout = sheet.layout(kFactor);
        tracing = new Tracing(sheet, layout);
        view = new TopView(sheet);
    }

    /** The flat pattern for a K factor from 0 to 1, or why there is none. */
    public static Unfolding unfold(SheetShape sheet, double kFactor) {
        return new Unfolder(sheet, kFactor).unfold();
    }

    private Unfolding unfold() {
        if (!layout.isOpen()) {
            return cannot("The sheet is closed on itself, and has no seam at which to open it.", List.of());
        }
        Set<Arc> fused = fusedEdges();
        Set<Node> joined = new LinkedHashSet<>();
        Set<Node> through = view.leadingToBottom();
        List<FlatPattern.Cut> outlines = new ArrayList<>();
        List<FlatPattern.Cut> cutouts = new ArrayList<>();
        for (Boundary boundary : Boundary.allOf(aag, view.nodes(), fused)) {
            boundary.steps().stream()
                    .filter(step -> isBuried(step) && sheet.panelOf(step.beyond()) != null)
                    .forEach(step -> Collections.addAll(joined, step.inside(), step.beyond()));
            if (!boundary.touches(through::contains)) {
                continue;
            }
            Contour contour = tracing.contour(boundary, view::panelOf, this::isBuried);
            double least =
                    boundary.touches(sheet.details()::isFormed) ? LANCE * sheet.thickness() : tracing.tolerance();
            if (2 * Math.abs(contour.area()) <= least * contour.length()) {
                continue;
            }
            List<Node> untrue = untrueAlong(boundary, contour.area() > 0);
            if (!untrue.isEmpty()) {
                return cannot("An edge runs along a shape that is neither flat nor a straight bend.", untrue);
            }
            List<Node> walls = boundary.steps().stream()
                    .filter(step -> !isBuried(step))
                    .map(Boundary.Step::beyond)
                    .distinct()
                    .toList();
            (contour.area() > 0 ? outlines : cutouts).add(new FlatPattern.Cut(contour, walls));
        }
        if (outlines.size() != 1) {
            return cannot("The sheet does not unfold into one piece.", List.of());
        }
        double overlap = overlap(outlines.get(0).contour());
        if (overlap > LEAST_OVERLAP * sheet.thickness() * sheet.thickness()) {
            return new Unfolding.Failure(
                    Unfolding.Failure.PATTERN_OVERLAPS,
                    String.format(Locale.ROOT, "Unfolded, it overlaps itself by %.3g mm2.", overlap),
                    List.of());
        }
        FlatPattern pattern =
                new FlatPattern(sheet, kFactor, tracing, layout, outlines.get(0), cutouts, List.copyOf(joined));
        return holdsBody(pattern) ? pattern : cannot("Part of the body is not sheet of this thickness.", List.of());
    }

    private static Unfolding cannot(String reason, List<Node> nodes) {
        return new Unfolding.Failure(Unfolding.Failure.CANNOT_UNFOLD, reason, nodes);
    }

    /** The top does not end at an inside edge: it goes on under a flange that touches it, or under a rib. */
    private boolean isBuried(Boundary.Step step) {
        return step.arc().convexity() == Convexity.CONCAVE && sheet.isTop(step.inside());
    }

    /** The edges in view that come to lie in two places, other than in a sharp bend: there two flanges are modelled as one. */
    private Set<Arc> fusedEdges() {
        Set<Arc> fused = new HashSet<>();
        for (Arc arc : aag.arcs()) {
            Node first = aag.nodes().get(arc.a());
            Node second = aag.nodes().get(arc.b());
            if (view.nodes().contains(first) && view.nodes().contains(second)) {
                Panel one = view.panelOf(first);
                Panel other = view.panelOf(second);
                Vec3 point = aag.solid().edge(arc.edges()[0]).pointAt(0.5);
                if (tracing.point(one, point).distance(tracing.point(other, point))
                                > sheet.opposites().slack()
                        && sheet.beside(one).stream()
                                .noneMatch(bend -> bend.top().isEmpty()
                                        && sheet.beside(bend).contains(other))) {
                    fused.add(arc);
                }
            }
        }
        return fused;
    }

    /** The faces along a boundary that keep it from being the sheet's true edge. */
    private List<Node> untrueAlong(Boundary boundary, boolean outline) {
        Set<Node> untrue = new LinkedHashSet<>();
        for (Boundary.Step step : boundary.steps()) {
            Panel panel = view.panelOf(step.inside());
            if (view.hidesFloor(step.beyond(), panel)) {
                untrue.add(step.beyond());
            }
            if (outline && sheet.details().isFormed(step.beyond())) {
                untrue.add(step.beyond());
            }
            if (outline && sheet.details().isFormed(step.inside()) && !isShallow(step.inside(), panel)) {
                untrue.add(step.inside());
            }
        }
        return List.copyOf(untrue);
    }

    private boolean isShallow(Node node, Panel panel) {
        return aag.samples()
                .all(
                        node,
                        sample ->
                                Math.abs(panel.unrolled(sample.point(), kFactor).z())
                                        <= SHALLOW_FORM * sheet.thickness());
    }

    /** The even-odd rule leaves out what the outline goes round twice, and its signed area counts that double. */
    private double overlap(Contour outline) {
        if (sheet.bends().isEmpty()) {
            return 0;
        }
        List<Region> once =
                new Overlay(tracing.tolerance()).add(outline.spans()).select(outline::encloses);
        double lost = outline.area() - once.stream().mapToDouble(Region::area).sum();
        return (lost - tracing.tolerance() * outline.length()) / 2;
    }

    private boolean holdsBody(FlatPattern pattern) {
        double thickness = sheet.thickness();
        double area = pattern.area();
        for (Bend bend : sheet.bends()) {
            area += bend.area() * (1 - bend.allowance(kFactor) / bend.allowance(0.5));
        }
        double standing = sheet.details().formedArea() / 2 + sheet.details().solidArea();
        return aag.solid().volume() <= ((1 + VOLUME_ERROR) * area + standing) * thickness;
    }
}
