package io.swarf.recognition.graph.section;

import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.stock.Stock;
import java.util.ArrayList;
import java.util.List;

/** An axis along which cuts may be swept, with the plane of their sections and the stock's outline in it. */
public final class Sweep {
    private static final int BAR_SIDES = 48;

    /** Two surfaces may each be a tolerance off, and so may the vertices that bound them. */
    private static final double SLACK_IN_TOLERANCES = 4;

    private final Stock blank;
    private final Tolerance tolerance;
    private final Vec3 origin;
    private final Vec3 x;
    private final Vec3 y;
    private final Vec3 axis;
    private final boolean round;
    private final Polygon outline;
    private final Interval range;

    public Sweep(Vec3 axis, Stock stock, Tolerance tolerance) {
        Frame frame = stock.frame();
        this.axis = axis;
        this.tolerance = tolerance;
        blank = stock;
        origin = frame.origin();
        Vec3 seed = Math.abs(frame.x().dot(axis)) < Math.abs(frame.y().dot(axis)) ? frame.x() : frame.y();
        y = axis.cross(seed).unit();
        x = y.cross(axis);
        round = stock.shape() == Stock.Shape.BAR && tolerance.parallel(axis, frame.z());
        List<Point2> corners = new ArrayList<>();
        double reach = 0;
        for (int i = 0; i < 8; i++) {
            Vec3 size = stock.size();
            Vec3 corner = frame.toWorld(new Vec3(
                    ((i & 1) - 0.5) * size.x(), (((i >> 1) & 1) - 0.5) * size.y(), ((i >> 2) - 0.5) * size.z()));
            corners.add(project(corner));
            reach = Math.max(reach, level(corner));
        }
        range = new Interval(-reach, reach);
        outline = round ? circle(stock.size().x() / 2) : withoutSlivers(Polygon.hull(corners));
    }

    private static Polygon circle(double radius) {
        List<Point2> corners = new ArrayList<>();
        for (int i = 0; i < BAR_SIDES; i++) {
            corners.add(Point2.polar(Side.TURN * i / BAR_SIDES).times(radius / Math.cos(Math.PI / BAR_SIDES)));
        }
        return new Polygon(corners);
    }

    /** Corners that fall on each other or in line would count as sides of the stock. */
    private Polygon withoutSlivers(Polygon hull) {
        List<Point2> corners = new ArrayList<>(hull.corners());
        for (int i = corners.size() - 1; i >= 0 && corners.size() > 4; i--) {
            Point2 before = corners.get((i + corners.size() - 1) % corners.size());
            Point2 chord = corners.get((i + 1) % corners.size()).minus(before);
            if (Math.abs(chord.cross(corners.get(i).minus(before))) <= slack() * chord.length()) {
                corners.remove(i);
            }
        }
        return new Polygon(corners);
    }

    public Vec3 axis() {
        return axis;
    }

    /** The stock seen along the axis. */
    public Polygon stock() {
        return outline;
    }

    /** Whether the axis is a bar's own. */
    public boolean isRound() {
        return round;
    }

    /** The stock's lowest and highest level. */
    public Interval range() {
        return range;
    }

    public Tolerance tolerance() {
        return tolerance;
    }

    /** The distance within which walls count as meeting. */
    public double slack() {
        return SLACK_IN_TOLERANCES * tolerance.linear();
    }

    public double angular() {
        return tolerance.angular();
    }

    public Point2 project(Vec3 point) {
        return projectDirection(point.minus(origin));
    }

    public Point2 projectDirection(Vec3 direction) {
        return new Point2(direction.dot(x), direction.dot(y));
    }

    public double level(Vec3 point) {
        return point.minus(origin).dot(axis);
    }

    public Vec3 lift(Point2 point, double level) {
        return origin.plus(liftDirection(point)).plus(axis.times(level));
    }

    public Vec3 liftDirection(Point2 direction) {
        return x.times(direction.x()).plus(y.times(direction.y()));
    }

    /** Whether the axis is square to the stock. */
    public boolean isSquare() {
        return isSquare(axis, blank, tolerance);
    }

    public boolean isSquare(Point2 direction) {
        return isSquare(liftDirection(direction), blank, tolerance);
    }

    /** Whether a direction runs along one of a block's axes, or along or across a bar. */
    public static boolean isSquare(Vec3 direction, Stock stock, Tolerance tolerance) {
        Frame frame = stock.frame();
        if (tolerance.parallel(direction, frame.z())) {
            return true;
        }
        return stock.shape() == Stock.Shape.BAR
                ? tolerance.perpendicular(direction, frame.z())
                : tolerance.parallel(direction, frame.x()) || tolerance.parallel(direction, frame.y());
    }
}
