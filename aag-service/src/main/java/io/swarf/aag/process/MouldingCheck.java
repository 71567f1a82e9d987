package io.swarf.aag.process;

import io.swarf.aag.process.Verdict.Fit;
import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.aag.NodeSamples.Sample;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Cone;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Extrusion;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.process.ProcessType;
import io.swarf.kernel.stock.Stock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Judges whether a body is cast, forged or moulded. The signs are draft on most of the walls along one direction, and
 * blends that run round corners in space, which a mill would have to carve with a ball. A casting that is modelled with
 * neither cannot be told from a milled part.
 */
final class MouldingCheck {
    /** Sines of the least and the greatest draft: a quarter of a degree, as on plastics, and ten, as on forgings. */
    private static final Interval DRAFT = new Interval(0.004, 0.175);

    /** Drafted walls make up this share of the surface, and this share of all walls along the draw. */
    private static final double LEAST_DRAFTED = 0.12;

    private static final double LEAST_DRAFTED_WALLS = 0.4;

    /** A drafted body is blended along this share of its edges' length. */
    private static final double LEAST_BLENDED = 0.25;

    /** With this share of its walls drafted, it needs only half as much blending. */
    private static final double DRAFTED_ALL_OVER = 0.75;

    /** Draft goes round a body: this share of it faces across the rest. A wedge or a wing has none that does. */
    private static final double LEAST_CROSSWISE = 0.1;

    /** One without draft needs this share blended, and this share of its surface curved both ways or freeform. */
    private static final double BLENDED_ALL_OVER = 0.4;

    private static final double LEAST_SCULPTED = 0.12;

    /** The share of each of those that makes a moulding worth naming as an alternative. */
    private static final double DOUBTFUL = 0.6;

    private static final int DRAWS_TRIED = 6;

    private record Draw(Vec3 direction, double drafted, double upright) {}

    private MouldingCheck() {}

    static Verdict judge(Aag aag, boolean asked) {
        double blended = blendedShare(aag);
        if (!asked && blended < LEAST_BLENDED / 2) {
            return Verdict.none(ProcessType.MOULDED);
        }
        Draw draw = directions(aag).stream()
                .map(direction -> measure(aag, direction))
                .max(Comparator.comparingDouble(Draw::drafted))
                .orElseThrow();
        double sculpted = sculptedShare(aag);
        double ofWalls = draw.drafted / Math.max(draw.drafted + draw.upright, Double.MIN_NORMAL);
        double byDraft = Math.min(draw.drafted / LEAST_DRAFTED, ofWalls / LEAST_DRAFTED_WALLS);
        double leastBlended = ofWalls >= DRAFTED_ALL_OVER ? LEAST_BLENDED / 2 : LEAST_BLENDED;
        double byBlends = Math.min(blended / BLENDED_ALL_OVER, sculpted / LEAST_SCULPTED);
        double strength = Math.max(Math.min(byDraft, blended / leastBlended), byBlends);
        boolean drawn = byDraft >= DOUBTFUL;
        String reason = "%s of its edges are blended, and %s of its surface is %s."
                .formatted(
                        Verdict.percent(blended),
                        Verdict.percent(drawn ? draw.drafted : sculpted),
                        drawn ? "drafted along one direction" : "freeform or curved both ways");
        Fit fit = Fit.of(strength >= 1, strength >= DOUBTFUL);
        return new Verdict(
                ProcessType.MOULDED,
                fit,
                reason,
                drawn ? new Line(aag.stock().frame().origin(), draw.direction) : null,
                asked || fit == Fit.GOOD ? CastSkin.of(aag, drawn ? draw.direction : null, DRAFT) : List.of());
    }

    private static double blendedShare(Aag aag) {
        double smooth = 0;
        double all = 0;
        for (Arc arc : aag.arcs()) {
            double length = aag.length(arc);
            all += length;
            smooth += arc.convexity().isTangent() ? length : 0;
        }
        return all == 0 ? 0 : smooth / all;
    }

    private static double sculptedShare(Aag aag) {
        double area = 0;
        for (Node node : aag.nodes()) {
            Surface surface = node.surface();
            if (!(node.isPlanar()
                    || surface instanceof Cylinder
                    || surface instanceof Cone
                    || surface instanceof Extrusion)) {
                area += node.area();
            }
        }
        return area / aag.solid().area();
    }

    /** The stock's axes, and those of the largest flats and cones. */
    private static List<Vec3> directions(Aag aag) {
        Stock stock = aag.stock();
        List<Vec3> directions = new ArrayList<>();
        Stream<Vec3> ofFaces = aag.nodes().stream()
                .filter(node -> node.isPlanar() || node.surface() instanceof Cone || node.surface() instanceof Cylinder)
                .sorted(Comparator.comparingDouble(node -> -node.area()))
                .map(node ->
                        node.surface() instanceof Axial axial ? axial.frame().z() : node.planeNormal());
        // A drafted wall's own normal would make every square face look drafted, so a direction needs a second witness.
        List<Vec3> seen = new ArrayList<>();
        Tolerance tolerance = aag.solid().tolerance();
        for (Vec3 direction : ofFaces.toList()) {
            if (directions.size() < DRAWS_TRIED
                    && directions.stream().noneMatch(known -> tolerance.parallel(known, direction))) {
                if (seen.stream().anyMatch(known -> tolerance.parallel(known, direction))) {
                    directions.add(direction);
                }
                seen.add(direction);
            }
        }
        // Of two directions that differ by a draft angle, only the one with the larger faces can be the draw.
        List<Vec3> distinct = new ArrayList<>();
        directions.addAll(List.of(stock.axis(0), stock.axis(1), stock.axis(2)));
        for (Vec3 direction : directions) {
            if (distinct.stream().noneMatch(known -> known.cross(direction).length() <= DRAFT.max())) {
                distinct.add(direction);
            }
        }
        return distinct;
    }

    /** The shares of the surface that are drafted along a direction, and that run exactly along it. Bores are neither. */
    private static Draw measure(Aag aag, Vec3 direction) {
        List<Sample> drafted = new ArrayList<>();
        double upright = 0;
        for (Node node : aag.nodes()) {
            if (node.surface() instanceof Cylinder cylinder
                    && (CastSkin.isBore(aag, node)
                            || cylinder.frame().z().cross(direction).length() > DRAFT.max())) {
                continue;
            }
            for (Sample sample : aag.samples().of(node)) {
                double slope = Math.abs(sample.normal().dot(direction));
                if (DRAFT.contains(slope)) {
                    drafted.add(sample);
                }
                upright += slope < DRAFT.min() ? sample.area() : 0;
            }
        }
        double area = aag.solid().area();
        return new Draw(direction, goingRound(drafted, direction) / area, upright / area);
    }

    /** The area of some walls, or 0 if nearly all of them face along one line. */
    private static double goingRound(List<Sample> walls, Vec3 direction) {
        Frame frame = Frame.of(Vec3.ZERO, direction);
        double area = 0;
        double cos = 0;
        double sin = 0;
        for (Sample wall : walls) {
            double bearing =
                    Math.atan2(wall.normal().dot(frame.y()), wall.normal().dot(frame.x()));
            area += wall.area();
            cos += wall.area() * Math.cos(2 * bearing);
            sin += wall.area() * Math.sin(2 * bearing);
        }
        return (area - Math.hypot(cos, sin)) / 2 >= LEAST_CROSSWISE * area ? area : 0;
    }
}
