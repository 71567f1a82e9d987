package io.swarf.kernel.profile;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.aag.NodeSamples.Sample;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Region;
import io.swarf.kernel.solid.Solid;
import io.swarf.kernel.stock.Stock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A body read as a length of a section: which faces are the section's walls, and which are its sawn ends.
 *
 * <p>A wall runs along the length with nothing in front of it from end to end. That tells it from the side of a slot or a
 * notch, however long that is. The cost is a few rays for each face that runs along the length.
 */
public final class ProfileShape {
    /** The sine of the angle within which a face runs along the length. */
    private static final double ALONG = 1e-3;

    /** Rays pass this many tolerances in front of a wall. */
    private static final double CLEARANCE = 20;

    /** The cosine of the steepest mitre, 75 degrees off square. */
    private static final double STEEPEST_MITRE = 0.25;

    private final Aag aag;
    private final List<Node> walls = new ArrayList<>();
    private final Frame frame;
    private final Vec3 size;
    private @Nullable Region outline;

    public ProfileShape(Aag aag, Vec3 along) {
        this.aag = aag;
        Node widest = null;
        for (Node node : aag.nodes()) {
            if (runsAlong(aag, node, along) && aag.samples().all(node, sample -> isClear(sample, along))) {
                walls.add(node);
                if (node.isPlanar() && (widest == null || node.area() > widest.area())) {
                    widest = node;
                }
            }
        }
        Stock stock = aag.stock();
        Vec3 fallback = stock.axis(
                Math.abs(stock.axis(0).dot(along)) < Math.abs(stock.axis(1).dot(along)) ? 0 : 1);
        Frame axes = Frame.of(Vec3.ZERO, along, widest == null ? fallback : widest.planeNormal());
        Solid solid = aag.solid();
        if (solid.extent(axes.x()).length()
                < solid.extent(axes.y()).length() - solid.tolerance().linear()) {
            axes = Frame.of(Vec3.ZERO, along, axes.y());
        }
        Interval x = solid.extent(axes.x());
        Interval y = solid.extent(axes.y());
        Interval z = solid.extent(along);
        frame = axes.movedTo(axes.toWorld(x.mid(), y.mid(), z.min()));
        size = new Vec3(x.length(), y.length(), z.length());
    }

    /** The direction along which most of the surface runs, among the stock's axes and the longest straight edge. */
    public static Vec3 likeliestLength(Aag aag) {
        Solid solid = aag.solid();
        List<Vec3> directions = new ArrayList<>(
                List.of(aag.stock().axis(0), aag.stock().axis(1), aag.stock().axis(2)));
        IntStream.range(0, solid.body().edges().size())
                .filter(edge -> solid.edge(edge).curve() instanceof Line)
                .boxed()
                .max(Comparator.comparingDouble(solid::length))
                .ifPresent(edge -> directions.add(solid.edge(edge).curve().tangent(0)));
        return Collections.max(directions, Comparator.comparingDouble(direction -> areaAlong(aag, direction)));
    }

    /** The area of the faces that run along a direction. */
    public static double areaAlong(Aag aag, Vec3 along) {
        return aag.nodes().stream()
                .filter(node -> runsAlong(aag, node, along))
                .mapToDouble(Node::area)
                .sum();
    }

    private static boolean runsAlong(Aag aag, Node node, Vec3 along) {
        if (node.isPlanar()) {
            return Math.abs(node.planeNormal().dot(along)) <= ALONG;
        }
        if (node.surface() instanceof Axial axial) {
            return axial instanceof Cylinder && axial.frame().z().cross(along).length() <= ALONG;
        }
        return aag.samples().all(node, sample -> Math.abs(sample.normal().dot(along)) <= ALONG);
    }

    private boolean isClear(Sample sample, Vec3 along) {
        Solid solid = aag.solid();
        Vec3 start = sample.point()
                .plus(sample.normal(), CLEARANCE * solid.tolerance().linear());
        double reach = aag.stock().size().length();
        return solid.firstHit(start, along, reach) == null && solid.firstHit(start, along.negated(), reach) == null;
    }

    public List<Node> walls() {
        return walls;
    }

    /** At the middle of the section where the body starts, with z along the length and x along the larger size. */
    public Frame frame() {
        return frame;
    }

    /** The section's larger size. */
    public double width() {
        return size.x();
    }

    public double height() {
        return size.y();
    }

    public double length() {
        return size.z();
    }

    /** The section in x and y of the frame. */
    public Region outline() {
        if (outline == null) {
            outline = SectionOutline.of(aag, this);
        }
        return outline;
    }

    public StandardSection section() {
        return outline().isEmpty() ? StandardSection.other(width(), height()) : StandardSection.of(outline());
    }

    /** The faces of the saw cut at the start and at the end; none for an end that is coped or otherwise shaped. */
    public List<List<Node>> ends() {
        return List.of(sawCut(frame.z().negated()), sawCut(frame.z()));
    }

    /** The largest plane that faces one way along the length and has the whole body behind it. */
    private List<Node> sawCut(Vec3 outward) {
        double slack = CLEARANCE * aag.solid().tolerance().linear();
        double end = aag.solid().extent(outward).max();
        return aag.groups().stream()
                .filter(group -> {
                    Node first = group.get(0);
                    return first.isPlanar()
                            && first.planeNormal().dot(outward) >= STEEPEST_MITRE
                            && group.stream()
                                    .anyMatch(node -> aag.extent(node, outward).max() >= end - slack)
                            && aag.solid().extent(first.planeNormal()).max()
                                    <= aag.extent(first, first.planeNormal()).max() + slack;
                })
                .max(Comparator.comparingDouble(
                        group -> group.stream().mapToDouble(Node::area).sum()))
                .orElse(List.of());
    }
}
