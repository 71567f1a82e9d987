package io.swarf.analysis.machinability;

import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Hit;
import io.swarf.kernel.solid.Solid;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.Trait;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The diameter of the largest end mill that can finish a pocket, slot or passage, sharp corners aside.
 *
 * <p>It is the least of the feature's width, its corners' diameter, the circle inside a convex polygon's walls, and the
 * gaps that rays find between facing walls and round islands.
 */
public final class LargestTool {
    private static final int MOST_POLYGON_WALLS = 12;
    private static final int MOST_WALLS_PROBED = 64;

    /** Walls face each other when the cosine between their normals is below this; others only form a corner. */
    private static final double FACING = -0.95;

    /** A face is a wall while its normal has less than this along the axis. */
    private static final double STEEP = 0.5;

    private final ChosenFeatures chosen;
    private final Solid solid;

    private LargestTool(ChosenFeatures chosen) {
        this.chosen = chosen;
        solid = chosen.solid();
    }

    /** One diameter for each feature; NaN where the question has no sense. */
    public static double[] of(ChosenFeatures chosen) {
        LargestTool tools = new LargestTool(chosen);
        double[] diameters = new double[chosen.all().size()];
        for (ChosenFeature feature : chosen.all()) {
            diameters[feature.index()] = feature.is(Trait.MILLED_INSIDE) ? tools.within(feature) : Double.NaN;
        }
        for (ChosenFeature child : chosen.all()) {
            ChosenFeature parent = chosen.parentOf(child);
            if (parent != null && child.is(Trait.PROTRUSION) && !Double.isNaN(diameters[parent.index()])) {
                diameters[parent.index()] = Math.min(diameters[parent.index()], tools.narrowestGap(child, parent));
            }
        }
        for (int i = 0; i < diameters.length; i++) {
            diameters[i] = Double.isInfinite(diameters[i]) ? Double.NaN : diameters[i];
        }
        return diameters;
    }

    private double within(ChosenFeature feature) {
        double least = Double.POSITIVE_INFINITY;
        for (double limit : new double[] {
            feature.size(Dimension.WIDTH).orElse(least),
            feature.size(Dimension.FLOOR_WIDTH).orElse(least),
            2 * feature.size(Dimension.RADIUS).orElse(least)
        }) {
            least = limit > 0 ? Math.min(least, limit) : least;
        }
        Vec3 axis = feature.candidate().axis();
        for (int face : feature.faces()) {
            if (solid.face(face).surface() instanceof Cylinder corner
                    && !solid.face(face).sameSense()
                    && Math.abs(corner.frame().z().dot(axis)) > -FACING) {
                least = Math.min(least, 2 * corner.radius());
            }
        }
        String profile = feature.candidate().profile();
        if ("TRIANGULAR".equals(profile) || "HEXAGONAL".equals(profile) || "POLYGONAL".equals(profile)) {
            least = Math.min(least, inscribedDiameter(feature));
        }
        if ("GENERAL".equals(profile) || "POLYGONAL".equals(profile)) {
            least = Math.min(least, narrowestGap(feature, feature));
        }
        return least;
    }

    /** The largest circle within the walls touches three of them. Infinite where they are no convex polygon. */
    private double inscribedDiameter(ChosenFeature feature) {
        Frame frame = Frame.of(feature.candidate().origin(), feature.candidate().axis());
        List<Vec3> walls = new ArrayList<>();
        Set<Integer> surfaces = new HashSet<>();
        for (int face : feature.faces()) {
            Vec3 normal = chosen.planeNormal(face);
            if (normal != null
                    && solid.tolerance().perpendicular(normal, frame.z())
                    && surfaces.add(chosen.aag().nodeOf(face).group())) {
                double offset = chosen.cornerOf(face).dot(normal);
                if (surfaces.size() > MOST_POLYGON_WALLS
                        || feature.range(normal).min()
                                < offset - 2 * solid.tolerance().linear()) {
                    return Double.POSITIVE_INFINITY;
                }
                walls.add(new Vec3(
                        normal.dot(frame.x()),
                        normal.dot(frame.y()),
                        frame.origin().dot(normal) - offset));
            }
        }
        double radius = 0;
        for (int a = 0; a < walls.size(); a++) {
            for (int b = a + 1; b < walls.size(); b++) {
                for (int c = b + 1; c < walls.size(); c++) {
                    radius = Math.max(radius, clearRadius(walls, walls.get(a), walls.get(b), walls.get(c)));
                }
            }
        }
        return radius > 0 && isClosed(walls) ? 2 * radius : Double.POSITIVE_INFINITY;
    }

    /** Whether every wall has another that turns away from it to each side, so that no side is open. */
    private boolean isClosed(List<Vec3> walls) {
        for (Vec3 wall : walls) {
            boolean followed = false;
            for (Vec3 other : walls) {
                followed |= wall.x() * other.y() - wall.y() * other.x()
                        > solid.tolerance().angular();
            }
            if (!followed) {
                return false;
            }
        }
        return true;
    }

    /** The room at the point equally far from three walls. A wall holds the coefficients of the distance from it. */
    private static double clearRadius(List<Vec3> walls, Vec3 a, Vec3 b, Vec3 c) {
        Vec3 point = a.minus(b).cross(a.minus(c));
        if (point.z() == 0) {
            return 0;
        }
        double radius = Double.POSITIVE_INFINITY;
        for (Vec3 wall : walls) {
            radius = Math.min(radius, wall.dot(point) / point.z());
        }
        return radius;
    }

    /** The least distance from the walls of one feature straight across to a facing wall of the pocket or its islands. */
    private double narrowestGap(ChosenFeature from, ChosenFeature pocket) {
        double least = Double.POSITIVE_INFINITY;
        double reach = chosen.aag().stock().size().length();
        List<Integer> faces = from.faces();
        Vec3 axis = pocket.candidate().axis();
        for (int i = 0; i < faces.size(); i += 1 + faces.size() / MOST_WALLS_PROBED) {
            int face = faces.get(i);
            Vec3 flat = chosen.planeNormal(face);
            if (flat != null && Math.abs(flat.dot(axis)) > STEEP) {
                continue;
            }
            for (Vec3 point : pointsOn(face, pocket)) {
                Vec3 normal = solid.normalAt(face, point);
                Hit hit = Math.abs(normal.dot(axis)) < STEEP
                        ? solid.firstHit(point, normal.across(axis).unit(), Math.min(reach, least))
                        : null;
                if (hit != null
                        && hit.entering()
                        && bounds(pocket, hit.face())
                        && solid.normalAt(hit.face(), hit.point()).dot(normal) < FACING) {
                    least = hit.distance();
                }
            }
        }
        return least;
    }

    /** On a round wall the nearest points to the pocket's flat walls are tried as well. */
    private List<Vec3> pointsOn(int face, ChosenFeature pocket) {
        List<Vec3> points = new ArrayList<>(solid.samples(face));
        if (!points.isEmpty()
                && solid.face(face).sameSense()
                && solid.face(face).surface() instanceof Cylinder post) {
            Vec3 centre = post.frame()
                    .toWorld(0, 0, post.frame().toLocal(points.get(0)).z());
            for (int wall : pocket.faces()
                    .subList(0, Math.min(MOST_POLYGON_WALLS, pocket.faces().size()))) {
                Vec3 normal = chosen.planeNormal(wall);
                if (normal != null
                        && solid.tolerance().perpendicular(normal, post.frame().z())
                        && solid.contains(face, centre.plus(normal, -post.radius()))) {
                    points.add(centre.plus(normal, -post.radius()));
                }
            }
        }
        return points;
    }

    private boolean bounds(ChosenFeature pocket, int face) {
        int[] owners = chosen.ownersOf(face);
        return chosen.holds(pocket.index(), face)
                || (owners.length > 0 && chosen.isChild(chosen.get(owners[0]), pocket));
    }
}
