package io.swarf.analysis.machinability;

import io.swarf.analysis.access.Access;
import io.swarf.analysis.model.Site;
import io.swarf.analysis.model.Sites;
import io.swarf.analysis.model.Vectors;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Vec3;
import io.swarf.schema.Finding;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Finds deep and flat-bottomed holes, inside corners that are sharp or small, and deep narrow pockets. */
public final class Findings {
    /** An inside edge more open than this, in radians through the air, leaves next to nothing uncut. */
    private static final double WIDEST_CORNER = Math.toRadians(165);

    /** An edge that rises less than this share of its length lies in a floor, where a tool's tip can cut it. */
    private static final double LEVEL = 0.5;

    /** A ratio that equals its threshold but for rounding has not passed it. */
    private static final double ROUNDING = 1 + 1e-6;

    private final Sites sites;
    private final Limits limits;
    private final List<Finding> found = new ArrayList<>();

    private Findings(Sites sites, Limits limits) {
        this.sites = sites;
        this.limits = limits;
    }

    /** The findings in the order of the features; {@code tools} are those of {@link LargestTool}. */
    public static List<Finding> of(Sites sites, List<Access> access, double[] tools, Limits limits) {
        Findings findings = new Findings(sites, limits);
        for (Site site : sites.all()) {
            if (site.isHole()) {
                findings.checkHole(site);
            } else if (site.isDepression() && site.dimension("pitch") == 0) {
                findings.checkCorners(site, access.get(site.index()));
                findings.checkDepth(site, tools[site.index()]);
            }
        }
        return findings.found;
    }

    private void checkHole(Site hole) {
        double diameter = hole.dimension("diameter");
        if (diameter <= 0) {
            return;
        }
        double ratio = hole.dimension("depth") / diameter;
        if (ratio > limits.deepHoleRatio() * ROUNDING) {
            add(
                    "DEEP_HOLE",
                    hole,
                    hole.faces(),
                    ratio,
                    limits.deepHoleRatio(),
                    "The hole is " + rounded(ratio) + " diameters deep.");
        }
        Vec3 axis = hole.candidate().axis();
        List<Integer> floors = new ArrayList<>();
        for (int face : hole.faces()) {
            if (sites.looksAlong(face, axis)
                    && sites.cornerOf(face).dot(axis)
                            <= hole.range(axis).min()
                                    + 2 * sites.solid().tolerance().linear()) {
                floors.add(face);
            }
        }
        if (!floors.isEmpty() && ratio > limits.flatBottomRatio() * ROUNDING) {
            add(
                    "FLAT_BOTTOMED_HOLE",
                    hole,
                    floors,
                    ratio,
                    limits.flatBottomRatio(),
                    "A twist drill cannot make the flat bottom.");
        }
    }

    /** A corner is sharp when, whichever way the spindle points, a straight inside edge runs along it. */
    private void checkCorners(Site site, Access access) {
        List<Integer> faces = cornerFaces(site, site.candidate().axis());
        for (int i = 0; i < access.ways().size() && !faces.isEmpty(); i++) {
            faces = cornerFaces(site, access.ways().get(i).direction()).isEmpty() ? List.of() : faces;
        }
        if (!faces.isEmpty()) {
            found.add(new Finding(
                    "SHARP_INSIDE_CORNER",
                    site.id(),
                    Vectors.faceIds(sites.solid(), faces),
                    null,
                    null,
                    "A rotating tool leaves a radius in the sharp inside corners."));
        }
        double radius = site.dimension("cornerRadius");
        if (radius > 0 && radius * ROUNDING < limits.minCornerRadius()) {
            add(
                    "SMALL_INSIDE_RADIUS",
                    site,
                    site.faces(),
                    radius,
                    limits.minCornerRadius(),
                    "The corners need a tool of " + rounded(2 * radius) + " mm or less.");
        }
    }

    private List<Integer> cornerFaces(Site site, Vec3 spindle) {
        List<Integer> faces = new ArrayList<>();
        for (int edge : site.insideEdges()) {
            Arc arc = sites.aag().arcOf(edge);
            if (arc != null
                    && arc.angle() < WIDEST_CORNER
                    && sites.solid().edge(edge).curve() instanceof Line line
                    && Math.abs(line.direction().dot(spindle)) > LEVEL) {
                faces.add(sites.aag().leftFace(edge));
                faces.add(sites.aag().rightFace(edge));
            }
        }
        return faces;
    }

    private void checkDepth(Site site, double tool) {
        double ratio = site.dimension("depth") / tool;
        if (ratio > limits.deepPocketRatio() * ROUNDING) {
            add(
                    "DEEP_NARROW_POCKET",
                    site,
                    site.faces(),
                    ratio,
                    limits.deepPocketRatio(),
                    "The largest tool that fits, " + rounded(tool) + " mm, must reach " + rounded(ratio)
                            + " diameters deep.");
        }
    }

    private void add(String code, Site site, List<Integer> faces, double value, double limit, String message) {
        found.add(new Finding(code, site.id(), Vectors.faceIds(sites.solid(), faces), value, limit, message));
    }

    private static String rounded(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
