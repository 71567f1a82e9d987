package io.swarf.kernel.sheet;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Contour;
import io.swarf.kernel.plane.ConvexHull;
import io.swarf.kernel.plane.Point2;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A body read as a sheet: its thickness, its flanges and bends, and what is left over. Any body with two parallel faces
 * can be read so; {@link #panelShare} and {@link #details} tell how well that fits.
 *
 * <p>The top is the side towards which most of the bends' length turns, or else the one with the countersinks. The cost is near linear in faces.
 */
public final class SheetShape {
    /** The usual share of the thickness at which an air bend in mild steel keeps its length. */
    public static final double DEFAULT_K_FACTOR = 0.44;

    /** The largest faces that are tried as a side. The edge of a narrow strip with many bends can be the largest. */
    private static final int STARTS = 3;

    /** Panels with more than this share of the surface cannot be beaten by another reading. */
    private static final double MOST_OF_SURFACE = 0.5;

    private final Aag aag;
    private final Opposites opposites;
    private final List<Panel> panels;
    private final List<Hinge> hinges;
    private final Map<Node, Panel> panelOf = new HashMap<>();
    private final Set<Node> top = new HashSet<>();
    private @Nullable SheetDetails details;

    private SheetShape(Aag aag, Opposites opposites, List<Panel> panels, List<Hinge> hinges) {
        this.aag = aag;
        this.opposites = opposites;
        this.panels = panels;
        this.hinges = hinges;
        for (Panel panel : panels) {
            panel.nodes().forEach(node -> panelOf.put(node, panel));
            top.addAll(panel.top());
        }
    }

    /** The reading whose panels cover most of the body; null if none of its largest faces has a parallel other side. */
    public static @Nullable SheetShape of(Aag aag) {
        List<Node> starts = aag.nodes().stream()
                .filter(node -> node.isPlanar() || node.surface() instanceof Cylinder)
                .sorted(Comparator.comparingDouble(node -> -node.area()))
                .limit(STARTS)
                .toList();
        SheetShape best = null;
        for (Node start : starts) {
            SheetShape shape = from(aag, start, Opposites.thicknessAt(aag, start));
            if (shape != null && (best == null || shape.panelShare() > best.panelShare())) {
                best = shape;
            }
            if (best != null && best.panelShare() > MOST_OF_SURFACE) {
                break;
            }
        }
        return best == null ? null : best.rightWayUp();
    }

    /** The sheet of a body whose process is decided; null unless that is one of sheet and the body can be read so. */
    public static @Nullable SheetShape asDecided(Aag aag) {
        Line axis = aag.process().axis();
        return switch (aag.process().type()) {
            case BENT_SHEET -> of(aag);
            case FLAT -> axis == null ? null : ofPlate(aag, axis.direction());
            default -> null;
        };
    }

    /** A plate that lies square to a direction, with its top at that end; null if it has no face at both ends. */
    private static @Nullable SheetShape ofPlate(Aag aag, Vec3 up) {
        List<Node> top = outermost(aag, up);
        List<Node> bottom = outermost(aag, up.negated());
        if (top.isEmpty() || bottom.isEmpty()) {
            return null;
        }
        Opposites opposites = new Opposites(aag, aag.solid().extent(up).length());
        return new SheetShape(aag, opposites, List.of(new Flange(aag, top, bottom)), List.of());
    }

    private static List<Node> outermost(Aag aag, Vec3 direction) {
        Tolerance tolerance = aag.solid().tolerance();
        double end = aag.solid().extent(direction).max();
        return aag.nodes().stream()
                .filter(node -> node.isPlanar()
                        && tolerance.sameDirection(node.planeNormal(), direction)
                        && end - aag.extent(node, direction).max() <= aag.flatness())
                .toList();
    }

    private static @Nullable SheetShape from(Aag aag, Node start, double thickness) {
        if (thickness <= aag.solid().tolerance().linear()) {
            return null;
        }
        Opposites opposites = new Opposites(aag, thickness);
        PanelWalk walk = new PanelWalk(aag, opposites, start);
        if (walk.panels().isEmpty()) {
            return null;
        }
        Set<Panel> pressed = PressedPanels.among(aag, walk.panels(), walk.hinges(), opposites.slack());
        List<Hinge> hinges = walk.hinges().stream()
                .filter(hinge -> !pressed.contains(hinge.first()) && !pressed.contains(hinge.second()))
                .toList();
        Layout layout = new Layout(walk.panels().get(0), hinges, DEFAULT_K_FACTOR, opposites.slack());
        return new SheetShape(
                aag,
                opposites,
                walk.panels().stream().filter(layout::holds).toList(),
                hinges.stream().filter(hinge -> layout.holds(hinge.first())).toList());
    }

    private SheetShape rightWayUp() {
        double upward = 0;
        for (Bend bend : bends()) {
            upward += bend.isUp() ? bend.length() : -bend.length();
        }
        List<Node> underside = base().bottom();
        boolean turn = Math.abs(upward) > opposites.slack() ? upward < 0 : isWorkedBelow();
        SheetShape turned = turn && !underside.isEmpty() ? from(aag, underside.get(0), thickness()) : null;
        return turned == null ? this : turned;
    }

    /** Countersinks and lettering make their side of a flange the smaller one. */
    private boolean isWorkedBelow() {
        double more = 0;
        for (Flange flange : flanges()) {
            more += flange.top().stream().mapToDouble(Node::area).sum()
                    - flange.bottom().stream().mapToDouble(Node::area).sum();
        }
        return more > opposites.slack() * thickness();
    }

    public Aag aag() {
        return aag;
    }

    public double thickness() {
        return opposites.thickness();
    }

    public List<Panel> panels() {
        return panels;
    }

    /** The panel with the largest face, from which the others are unfolded. */
    public Panel base() {
        return panels.get(0);
    }

    public List<Bend> bends() {
        return panels.stream()
                .filter(Bend.class::isInstance)
                .map(Bend.class::cast)
                .toList();
    }

    public List<Flange> flanges() {
        return panels.stream()
                .filter(Flange.class::isInstance)
                .map(Flange.class::cast)
                .toList();
    }

    /** The panels that a panel runs into. */
    public List<Panel> beside(Panel panel) {
        return hinges.stream()
                .filter(hinge -> hinge.joins(panel))
                .map(hinge -> hinge.other(panel))
                .distinct()
                .toList();
    }

    /** The panel of which a node is a side; null for a cut edge or a detail. */
    public @Nullable Panel panelOf(Node node) {
        return panelOf.get(node);
    }

    public boolean isTop(Node node) {
        return top.contains(node);
    }

    /** The share of the body's surface that the panels' sides make up. */
    public double panelShare() {
        return 2 * panels.stream().mapToDouble(Panel::area).sum() / aag.solid().area();
    }

    /** False for a tube, or any other ring of panels that would have to be cut to lie flat. */
    public boolean isOpen() {
        return layout(DEFAULT_K_FACTOR).isOpen();
    }

    /** Tells the points within the panels' thickness and their convex hulls: the sheet before it is pierced. */
    public Predicate<Vec3> unpierced() {
        List<Predicate<Vec3>> slabs = panels.stream().map(this::slab).toList();
        return point -> slabs.stream().anyMatch(slab -> slab.test(point));
    }

    private Predicate<Vec3> slab(Panel panel) {
        ConvexHull hull = ConvexHull.of(panel.nodes().stream()
                .flatMapToInt(node -> Arrays.stream(node.faces()))
                .flatMap(face -> Arrays.stream(aag.solid().edgesOf(face)))
                .boxed()
                .flatMap(edge -> aag.solid().edgePoints(edge).stream())
                .map(point -> panel.unrolled(point, DEFAULT_K_FACTOR))
                .map(flat -> new Point2(flat.x(), flat.y()))
                .toList());
        Contour outline = Contour.polygon(hull.corners());
        return point -> {
            Vec3 flat = panel.unrolled(point, DEFAULT_K_FACTOR);
            return flat.z() <= 0 && flat.z() >= -thickness() && outline.encloses(new Point2(flat.x(), flat.y()));
        };
    }

    /** What the faces are that belong to no panel. */
    public SheetDetails details() {
        if (details == null) {
            details = new SheetDetails(this);
        }
        return details;
    }

    Opposites opposites() {
        return opposites;
    }

    Layout layout(double kFactor) {
        return new Layout(base(), hinges, kFactor, opposites.slack());
    }
}
