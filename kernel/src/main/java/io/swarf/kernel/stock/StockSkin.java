package io.swarf.kernel.stock;

import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.IntList;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.mesh.Patchwork;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a body leaves uncovered of its stock's sides. Each side's rim is the side's own outline less the outlines of the
 * faces on it. The stock's edges run through the body's points on them, so that common stretches cancel exactly.
 */
final class StockSkin {
    /** A point this many tolerances from an edge of the stock is on it. */
    private static final double NEAR = 10;

    private static final double LONGEST_TURN = Math.PI / 12;

    private final Stock stock;
    private final Patchwork mesh;
    private final double near;
    private final double deflection;

    /** For each side, the directed segments that have uncovered stock on their left. */
    private final List<Set<Step>> rims = new ArrayList<>();

    /** The positions of the faces that lie on the stock. */
    private final BitSet touching = new BitSet();

    private record Step(int from, int to) {}

    StockSkin(Stock stock, Patchwork mesh, Tolerance tolerance, double deflection) {
        this.stock = stock;
        this.mesh = mesh;
        this.near = NEAR * tolerance.linear();
        this.deflection = deflection;
        for (int side = 0; side <= Stock.ROUND_SIDE; side++) {
            rims.add(new LinkedHashSet<>());
        }
    }

    /** Takes a triangle of the body out of the side on which it lies. */
    void cover(int side, int a, int b, int c) {
        bound(side, b, a);
        bound(side, c, b);
        bound(side, a, c);
        touching.set(a);
        touching.set(b);
        touching.set(c);
    }

    /** Adds the uncovered parts to the mesh, given the polylines of the body's edges. */
    void fill(int[][] polylines) {
        boolean bar = stock.shape() == Stock.Shape.BAR;
        if (bar) {
            addBarRim(4, polylines);
            addBarRim(5, polylines);
            Cylinder round = new Cylinder(stock.frame(), stock.size(0) / 2);
            mesh.fill(round, Interval.TURN, span(2), segments(Stock.ROUND_SIDE), deflection);
        } else {
            addBlockEdges();
        }
        for (int side = bar ? 4 : 0; side < Stock.ROUND_SIDE; side++) {
            int first = (side / 2 + 1) % 3;
            Plane plane = new Plane(Frame.of(centre(side), stock.normal(side), stock.axis(first)));
            mesh.fill(plane, span(first), span((first + 1) % 3), segments(side), deflection);
        }
    }

    private void bound(int side, int from, int to) {
        if (from != to && !rims.get(side).remove(new Step(to, from))) {
            rims.get(side).add(new Step(from, to));
        }
    }

    /** Lays a stretch of the stock's edge that has one side on its left and another on its right. */
    private void join(int left, int right, int from, int to) {
        bound(left, from, to);
        bound(right, to, from);
    }

    private void addBlockEdges() {
        Map<Integer, Integer> corners = new HashMap<>();
        for (int left = 0; left < Stock.ROUND_SIDE; left++) {
            for (int right = left / 2 * 2 + 2; right < Stock.ROUND_SIDE; right++) {
                Vec3 along = stock.normal(left).cross(stock.normal(right));
                int axis = 3 - left / 2 - right / 2;
                int head = along.dot(stock.axis(axis)) > 0 ? 2 * axis : 2 * axis + 1;
                List<Integer> points = new ArrayList<>();
                for (int at = touching.nextSetBit(0); at >= 0; at = touching.nextSetBit(at + 1)) {
                    if (isOn(left, at) && isOn(right, at) && !isOn(head, at) && !isOn(head ^ 1, at)) {
                        points.add(at);
                    }
                }
                points.sort(Comparator.comparingDouble(at -> mesh.position(at).dot(along)));
                points.add(0, corner(corners, left, right, head ^ 1));
                points.add(corner(corners, left, right, head));
                for (int i = 1; i < points.size(); i++) {
                    join(left, right, points.get(i - 1), points.get(i));
                }
            }
        }
    }

    private int corner(Map<Integer, Integer> corners, int a, int b, int c) {
        return corners.computeIfAbsent((1 << a) | (1 << b) | (1 << c), unused -> {
            Vec3 corner =
                    centre(a).plus(centre(b)).plus(centre(c)).plus(stock.frame().origin(), -2);
            return touching.stream()
                    .filter(at -> isOn(a, at) && isOn(b, at) && isOn(c, at))
                    .findFirst()
                    .orElseGet(() -> mesh.add(corner));
        });
    }

    private void addBarRim(int end, int[][] polylines) {
        Frame frame = Frame.of(centre(end), stock.normal(end), stock.axis(0));
        double radius = stock.size(0) / 2;
        List<Integer> points = new ArrayList<>();
        touching.stream().filter(at -> isOnRim(end, at)).forEach(points::add);
        if (points.isEmpty()) {
            points.add(mesh.add(frame.toWorld(radius, 0, 0)));
        }
        points.sort(Comparator.comparingDouble(at -> angle(frame, at)));
        Set<Step> chords = chordsOfRim(end, polylines);
        double step = Math.min(LONGEST_TURN, Math.sqrt(8 * deflection / radius));
        for (int i = 0; i < points.size(); i++) {
            int from = points.get(i);
            int to = points.get((i + 1) % points.size());
            double start = angle(frame, from);
            double turn = angle(frame, to) - start + (i + 1 == points.size() ? 2 * Math.PI : 0);
            int steps = turn < Math.PI && chords.contains(new Step(from, to)) ? 1 : (int) Math.ceil(turn / step);
            for (int k = 1; k < steps; k++) {
                double angle = start + turn * k / steps;
                int next = mesh.add(frame.toWorld(radius * Math.cos(angle), radius * Math.sin(angle), 0));
                join(end, Stock.ROUND_SIDE, from, next);
                from = next;
            }
            join(end, Stock.ROUND_SIDE, from, to);
        }
    }

    /** The segments, both ways, of the body's edges that follow a bar's rim. A straight edge only cuts across it. */
    private Set<Step> chordsOfRim(int end, int[][] polylines) {
        Set<Step> chords = new HashSet<>();
        for (int[] polyline : polylines) {
            if (polyline.length > 2 && Arrays.stream(polyline).allMatch(at -> isOnRim(end, at))) {
                for (int i = 1; i < polyline.length; i++) {
                    chords.add(new Step(polyline[i - 1], polyline[i]));
                    chords.add(new Step(polyline[i], polyline[i - 1]));
                }
            }
        }
        return chords;
    }

    private double angle(Frame frame, int position) {
        return Axial.angle(frame.toLocal(mesh.position(position)));
    }

    private boolean isOnRim(int end, int position) {
        Vec3 radial = mesh.position(position).minus(stock.frame().origin()).across(stock.axis(2));
        return isOn(end, position) && radial.length() >= stock.size(0) / 2 - near;
    }

    private boolean isOn(int side, int position) {
        return mesh.position(position).minus(centre(side)).dot(stock.normal(side)) >= -near;
    }

    private Vec3 centre(int side) {
        return stock.frame().origin().plus(stock.normal(side), stock.size(side / 2) / 2);
    }

    private Interval span(int axis) {
        return new Interval(-stock.size(axis) / 2, stock.size(axis) / 2);
    }

    private int[] segments(int side) {
        IntList ends = new IntList();
        for (Step step : rims.get(side)) {
            ends.add(step.from());
            ends.add(step.to());
        }
        return ends.toArray();
    }
}
