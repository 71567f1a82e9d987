package io.swarf.benchmarks.parts;

import static io.swarf.benchmarks.parts.StepWriter.list;
import static io.swarf.benchmarks.parts.StepWriter.real;

import io.swarf.kernel.math.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes the B-rep of a plate whose square grid of cells holds through holes and rectangular pockets in turn. */
final class PlateWriter {
    private static final double PITCH = 20;
    private static final double MARGIN = 10;
    private static final double POCKET_LENGTH = 12;
    private static final double POCKET_WIDTH = 8;
    private static final double POCKET_DEPTH = 4;
    private static final List<Double> HOLE_DIAMETERS = List.of(5.0, 6.6, 8.5);
    private static final Vec3 ALONG = new Vec3(1, 0, 0);
    private static final Vec3 UP = new Vec3(0, 0, 1);

    private final StepWriter step;
    private final double thickness;
    private final Map<Vec3, String> vertices = new HashMap<>();
    private final Map<List<Vec3>, String> lines = new HashMap<>();
    private final List<String> faces = new ArrayList<>();
    private final List<String> topOpenings = new ArrayList<>();
    private final List<String> bottomOpenings = new ArrayList<>();

    private PlateWriter(StepWriter step, double thickness) {
        this.step = step;
        this.thickness = thickness;
    }

    /** Gives the solid's reference. */
    static String write(StepWriter step, int features, double thickness) {
        return new PlateWriter(step, thickness).solid(features);
    }

    private String solid(int features) {
        int columns = (int) Math.ceil(Math.sqrt(features));
        int rows = (features + columns - 1) / columns;
        for (int i = 0; i < features; i++) {
            int row = i / columns;
            double x = MARGIN + PITCH * (i % columns + 0.5);
            double y = MARGIN + PITCH * (row + 0.5);
            if (i % 2 == 0) {
                hole(x, y, HOLE_DIAMETERS.get(row % HOLE_DIAMETERS.size()) / 2);
            } else {
                pocket(x - POCKET_LENGTH / 2, y - POCKET_WIDTH / 2);
            }
        }
        double length = 2 * MARGIN + PITCH * columns;
        double width = 2 * MARGIN + PITCH * rows;
        List<Vec3> bottom = rectangle(0, 0, length, width, 0);
        List<Vec3> top = rectangle(0, 0, length, width, thickness);
        walls(bottom, top);
        plane(top, topOpenings);
        plane(reversed(bottom), bottomOpenings);
        return step.named("MANIFOLD_SOLID_BREP", step.named("CLOSED_SHELL", list(faces)));
    }

    private void hole(double x, double y, double radius) {
        Vec3 low = new Vec3(x + radius, y, 0);
        Vec3 high = new Vec3(x + radius, y, thickness);
        String bottom = circle(new Vec3(x, y, 0), radius, low);
        String top = circle(new Vec3(x, y, thickness), radius, high);
        String wall = step.named("CYLINDRICAL_SURFACE", step.placement(new Vec3(x, y, 0), UP, ALONG), real(radius));
        String bound = bound(List.of(line(low, high), oriented(top, true), line(high, low), oriented(bottom, false)));
        faces.add(step.named("ADVANCED_FACE", list(List.of(bound)), wall, ".F."));
        topOpenings.add(bound(List.of(oriented(top, false))));
        bottomOpenings.add(bound(List.of(oriented(bottom, true))));
    }

    private void pocket(double x, double y) {
        List<Vec3> floor = rectangle(x, y, POCKET_LENGTH, POCKET_WIDTH, thickness - POCKET_DEPTH);
        List<Vec3> rim = rectangle(x, y, POCKET_LENGTH, POCKET_WIDTH, thickness);
        walls(reversed(floor), reversed(rim));
        plane(floor, List.of());
        topOpenings.add(polygon(reversed(rim)));
    }

    /** The material is on the left of the rings. */
    private void walls(List<Vec3> lower, List<Vec3> upper) {
        for (int i = 0; i < lower.size(); i++) {
            int next = (i + 1) % lower.size();
            plane(List.of(lower.get(i), lower.get(next), upper.get(next), upper.get(i)), List.of());
        }
    }

    /** The corners run anticlockwise as seen from the air. */
    private void plane(List<Vec3> corners, List<String> openings) {
        Vec3 first = corners.get(1).minus(corners.get(0)).unit();
        Vec3 normal = first.cross(corners.get(2).minus(corners.get(1))).unit();
        List<String> bounds = new ArrayList<>(List.of(polygon(corners)));
        bounds.addAll(openings);
        String surface = step.named("PLANE", step.placement(corners.get(0), normal, first));
        faces.add(step.named("ADVANCED_FACE", list(bounds), surface, ".T."));
    }

    private String polygon(List<Vec3> corners) {
        List<String> edges = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            edges.add(line(corners.get(i), corners.get((i + 1) % corners.size())));
        }
        return bound(edges);
    }

    private String bound(List<String> orientedEdges) {
        return step.named("FACE_BOUND", step.named("EDGE_LOOP", list(orientedEdges)), ".T.");
    }

    /** An oriented edge, on the line that the neighbouring face has written if there is one. */
    private String line(Vec3 from, Vec3 to) {
        String shared = lines.remove(List.of(to, from));
        if (shared != null) {
            return oriented(shared, false);
        }
        String along = step.named("VECTOR", step.direction(to.minus(from).unit()), "1.");
        String edge =
                step.named("EDGE_CURVE", vertex(from), vertex(to), step.named("LINE", step.point(from), along), ".T.");
        lines.put(List.of(from, to), edge);
        return oriented(edge, true);
    }

    private String circle(Vec3 centre, double radius, Vec3 start) {
        String curve = step.named("CIRCLE", step.placement(centre, UP, ALONG), real(radius));
        return step.named("EDGE_CURVE", vertex(start), vertex(start), curve, ".T.");
    }

    private String oriented(String edge, boolean forward) {
        return step.named("ORIENTED_EDGE", "*", "*", edge, forward ? ".T." : ".F.");
    }

    private String vertex(Vec3 point) {
        return vertices.computeIfAbsent(point, at -> step.named("VERTEX_POINT", step.point(at)));
    }

    private static List<Vec3> rectangle(double x, double y, double length, double width, double z) {
        return List.of(
                new Vec3(x, y, z),
                new Vec3(x + length, y, z),
                new Vec3(x + length, y + width, z),
                new Vec3(x, y + width, z));
    }

    private static List<Vec3> reversed(List<Vec3> ring) {
        List<Vec3> copy = new ArrayList<>(ring);
        Collections.reverse(copy);
        return copy;
    }
}
