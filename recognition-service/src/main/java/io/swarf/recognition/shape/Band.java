package io.swarf.recognition.shape;

import io.swarf.kernel.aag.Convexity;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Circle;
import io.swarf.kernel.geometry.Revolution;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.geometry.Torus;
import io.swarf.kernel.math.Interval;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One stretch of a profile of revolution: the nodes of one surface about an axis, or a flat square to it.
 *
 * <p>Bands are linked where they meet in a circle. The links run counter-clockwise round the material, with the radius
 * to the right and the height up: up a shaft, inwards over its top, down its bore, and outwards under it. Only {@link
 * AxialProfiles} changes a band, while building it.
 */
public final class Band {
    public enum Kind {
        CYLINDER,
        CONE,
        TORUS,
        SPHERE,
        CONTOUR,
        FLAT
    }

    /** Where the band's outward normal points. */
    public enum Facing {
        INWARD,
        OUTWARD,
        ALONG
    }

    /**
     * The circle in which a band meets another.
     *
     * @param angle through the air, in radians
     */
    public record Link(Band band, Convexity convexity, double angle, double radius, double height) {}

    final List<Node> nodes = new ArrayList<>(1);
    final AngularCover cover = new AngularCover();
    Interval heights = Interval.EMPTY;
    Interval radii = Interval.EMPTY;
    Facing facing = Facing.ALONG;
    boolean tangentSide;
    boolean concaveSide;
    double slope;
    double bulge;

    @Nullable
    Link next;

    @Nullable
    Link previous;

    private final Kind kind;
    private final Axis axis;

    Band(Kind kind, Axis axis) {
        this.kind = kind;
        this.axis = axis;
    }

    /** The radius of a revolved arc, which is how some exporters write a torus that crosses its axis; else 0. */
    public static double arcRadius(Surface surface) {
        if (surface instanceof Revolution revolution && revolution.curve() instanceof Circle arc) {
            return arc.radius();
        }
        return surface instanceof Torus torus ? torus.minorRadius() : 0;
    }

    public Kind kind() {
        return kind;
    }

    public Axis axis() {
        return axis;
    }

    public List<Node> nodes() {
        return Collections.unmodifiableList(nodes);
    }

    public Node first() {
        return nodes.get(0);
    }

    /** Empty for a flat. */
    public AngularCover cover() {
        return cover;
    }

    public Interval heights() {
        return heights;
    }

    /** For a flat, only the radii of the circles in which it meets other bands. */
    public Interval radii() {
        return radii;
    }

    public Facing facing() {
        return facing;
    }

    /** Whether it runs on smoothly into another face along a straight edge, as a corner radius does. */
    public boolean hasTangentSide() {
        return tangentSide;
    }

    /** Whether another face rises from it along a straight edge, as the flat of a D-shaped bore does. */
    public boolean hasConcaveSide() {
        return concaveSide;
    }

    /** Whether it is a whole ring, or what other cuts have left of one. */
    public boolean isRingOrRemnant() {
        return cover.isFull() || !(tangentSide || concaveSide);
    }

    /** Whether it is a cylinder or a cone. */
    public boolean isStraight() {
        return kind == Kind.CYLINDER || kind == Kind.CONE;
    }

    /** How a straight band's radius grows with height. */
    public double slope() {
        return slope;
    }

    /** How far its walls may lie outside its radius: 0 unless they are only nearly round. */
    public double bulge() {
        return bulge;
    }

    /** A straight band's radius at a height, which may lie beyond it. */
    public double radiusAt(double height) {
        return radii.mid() + slope * (height - heights.mid());
    }

    /** The angle between a straight band and its axis. */
    public double halfAngle() {
        return Math.atan(Math.abs(slope));
    }

    public double area() {
        double area = 0;
        for (Node node : nodes) {
            area += node.area();
        }
        return area;
    }

    public @Nullable Link next() {
        return next;
    }

    public @Nullable Link previous() {
        return previous;
    }

    public @Nullable Link link(boolean forward) {
        return forward ? next : previous;
    }

    public @Nullable Band neighbour(boolean forward) {
        Link link = link(forward);
        return link == null ? null : link.band();
    }

    @Override
    public String toString() {
        return facing + " " + kind + nodes + " r " + radii + " z " + heights;
    }
}
