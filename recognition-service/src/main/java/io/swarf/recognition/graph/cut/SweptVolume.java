package io.swarf.recognition.graph.cut;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Point2;
import io.swarf.recognition.graph.section.Polygon;
import io.swarf.recognition.graph.section.Section;
import io.swarf.recognition.graph.section.Side;
import io.swarf.recognition.graph.section.Sweep;
import java.util.ArrayList;
import java.util.List;

/**
 * A hypothesis: the volume that a section sweeps from a floor, or right through, with its surfaces extended as far as
 * the stock allows. It is held as convex cells.
 */
public final class SweptVolume {
    private final Material material;
    private final Sweep sweep;
    private final SweptFaces piece;
    private final Section section;
    private final List<Polygon> cells;
    private final Opening opening;

    public SweptVolume(Material material, Sweep sweep, SweptFaces piece, Section section) {
        this.material = material;
        this.sweep = sweep;
        this.piece = piece;
        this.section = section;
        cells = cellsOf(section, sweep);
        opening = Opening.of(cells, sweep);
    }

    /** One cell for a convex section, one for each wall of a bend, and none for a shape known only by its outline. */
    private static List<Polygon> cellsOf(Section section, Sweep sweep) {
        List<Side> walls = section.walls();
        Side first = walls.get(0);
        if (walls.size() == 1 && first.isArc()) {
            return List.of(inFrontOf(
                    List.of(Side.arc(first.surface(), first.centre(), first.radius(), first.startAngle(), 2 * Math.PI)),
                    sweep));
        }
        if (section.convex()) {
            return List.of(inFrontOf(walls, sweep));
        }
        List<Polygon> cells = new ArrayList<>();
        if (!section.closed() && section.sides().size() == 2) {
            for (Side side : section.sides()) {
                cells.add(inFrontOf(List.of(side), sweep));
            }
        }
        return cells;
    }

    private static Polygon inFrontOf(List<Side> walls, Sweep sweep) {
        Polygon cell = sweep.stock();
        for (Side wall : walls) {
            List<Point2> points = wall.points();
            for (int i = 1; i < points.size(); i++) {
                cell = cell.clip(
                        points.get(i),
                        wall.isFlat()
                                ? wall.normal()
                                : points.get(i).minus(points.get(i - 1)).left());
            }
        }
        return cell;
    }

    public Aag aag() {
        return material.aag();
    }

    public Sweep sweep() {
        return sweep;
    }

    public SweptFaces piece() {
        return piece;
    }

    public Section section() {
        return section;
    }

    public Opening opening() {
        return opening;
    }

    public boolean isBlind() {
        return piece.floor() != null;
    }

    /** Whether the volume holds no material between its own walls. */
    public boolean isClear() {
        return isClear(piece.bottom(), piece.top());
    }

    /** Whether the volume holds no material all the way out of the stock. */
    public boolean isClearThroughStock() {
        SweptFaces.Floor floor = piece.floor();
        double beyond = sweep.range().length();
        return isClear(
                floor != null && floor.sign() > 0
                        ? piece.bottom()
                        : sweep.range().min() - beyond,
                floor != null && floor.sign() < 0 ? piece.top() : sweep.range().max() + beyond);
    }

    private boolean isClear(double low, double high) {
        for (Polygon cell : cells) {
            if (!material.isClear(sweep, cell, low, high, piece.nodes())) {
                return false;
            }
        }
        return true;
    }

    /** Whether a face meets a flat side of the stock that runs along the sweep. */
    public boolean bordersStockSide() {
        for (Node node : piece.nodes()) {
            for (Arc arc : aag().arcsOf(node)) {
                Node other = aag().across(arc, node);
                if (other.onStock()
                        && other.isPlanar()
                        && sweep.tolerance().perpendicular(other.planeNormal(), sweep.axis())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The sweep's axis, pointing away from the floor where there is one. */
    public Vec3 up() {
        SweptFaces.Floor floor = piece.floor();
        return floor != null && floor.sign() < 0 ? sweep.axis().negated() : sweep.axis();
    }

    /** The directions along the sweep from which a tool could come. */
    public List<Vec3> ends() {
        return isBlind() ? List.of(up()) : List.of(up(), up().negated());
    }

    /** From the floor or the far rim to the near rim, measured along {@link #up()}. */
    public Interval alongSweep() {
        SweptFaces.Floor floor = piece.floor();
        double low = floor == null
                ? -CutReach.rim(aag(), piece.nodes(), up().negated())
                : sweep.lift(new Point2(0, 0), floor.level()).dot(up());
        return new Interval(low, CutReach.rim(aag(), piece.nodes(), up()));
    }

    /** How far the rim lies beyond a point of the section, in a direction of the section's plane. */
    public double rimBeyond(Point2 point, Point2 direction) {
        Vec3 towards = sweep.liftDirection(direction);
        return CutReach.rim(aag(), piece.nodes(), towards)
                - sweep.lift(point, 0).dot(towards);
    }

    /** The exact width of the faces in a direction of the section's plane. */
    public double widthAlong(Point2 direction) {
        return aag().extent(piece.nodes(), sweep.liftDirection(direction)).length();
    }

    /** The section as one polygon: the whole cell where it is convex, else the walls in their order. */
    public Polygon outline() {
        return section.convex() ? cells.get(0) : new Polygon(section.points());
    }

    /** The point over {@code point} at which the coordinate along {@link #up()} is {@code height}. */
    public Vec3 at(Point2 point, double height) {
        Vec3 base = sweep.lift(point, 0);
        return base.plus(up().times(height - base.dot(up())));
    }
}
