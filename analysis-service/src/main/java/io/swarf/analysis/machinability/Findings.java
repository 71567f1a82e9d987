package io.swarf.analysis.machinability;

import io.swarf.analysis.access.Access;
import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.analysis.model.Vectors;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Vec3;
import io.swarf.schema.Finding;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.Trait;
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

    private final ChosenFeatures chosen;
    private final Limits limits;
    private final List<Finding> found = new ArrayList<>();

    private Findings(ChosenFeatures chosen, Limits limits) {
        this.chosen = chosen;
        this.limits = limits;
    }

    /** The findings in the order of the features; {@code tools} are those of {@link LargestTool}. */
    public static List<Finding> of(ChosenFeatures chosen, List<Access> access, double[] tools, Limits limits) {
        Findings findings = new Findings(chosen, limits);
        for (ChosenFeature feature : chosen.all()) {
            if (feature.isHole()) {
                findings.checkHole(feature);
            } else if (feature.isDepression() && !feature.is(Trait.HELICAL)) {
                findings.checkCorners(feature, access.get(feature.index()));
                findings.checkDepth(feature, tools[feature.index()]);
            }
        }
        return findings.found;
    }

    private void checkHole(ChosenFeature hole) {
        double diameter = hole.size(Dimension.DIAMETER).orElseThrow();
        if (diameter <= 0) {
            return;
        }
        double ratio = hole.size(Dimension.DEPTH).orElseThrow() / diameter;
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
            if (chosen.looksAlong(face, axis)
                    && chosen.cornerOf(face).dot(axis)
                            <= hole.range(axis).min()
                                    + 2 * chosen.solid().tolerance().linear()) {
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
    private void checkCorners(ChosenFeature feature, Access access) {
        List<Integer> faces = cornerFaces(feature, feature.candidate().axis());
        for (int i = 0; i < access.approaches().size() && !faces.isEmpty(); i++) {
            faces = cornerFaces(feature, access.approaches().get(i).direction()).isEmpty() ? List.of() : faces;
        }
        if (!faces.isEmpty()) {
            found.add(new Finding(
                    "SHARP_INSIDE_CORNER",
                    feature.id(),
                    Vectors.faceIds(chosen.solid(), faces),
                    null,
                    null,
                    "A rotating tool leaves a radius in the sharp inside corners."));
        }
        double radius = feature.size(Dimension.CORNER_RADIUS).orElse(Double.POSITIVE_INFINITY);
        if (radius * ROUNDING < limits.minCornerRadius()) {
            add(
                    "SMALL_INSIDE_RADIUS",
                    feature,
                    feature.faces(),
                    radius,
                    limits.minCornerRadius(),
                    "The corners need a tool of " + rounded(2 * radius) + " mm or less.");
        }
    }

    private List<Integer> cornerFaces(ChosenFeature feature, Vec3 spindle) {
        List<Integer> faces = new ArrayList<>();
        for (int edge : feature.insideEdges()) {
            Arc arc = chosen.aag().arcOf(edge);
            if (arc != null
                    && arc.angle() < WIDEST_CORNER
                    && chosen.solid().edge(edge).curve() instanceof Line line
                    && Math.abs(line.direction().dot(spindle)) > LEVEL) {
                faces.add(chosen.aag().leftFace(edge));
                faces.add(chosen.aag().rightFace(edge));
            }
        }
        return faces;
    }

    private void checkDepth(ChosenFeature feature, double tool) {
        double ratio = feature.size(Dimension.DEPTH).orElse(Double.NaN) / tool;
        if (ratio > limits.deepPocketRatio() * ROUNDING) {
            add(
                    "DEEP_NARROW_POCKET",
                    feature,
                    feature.faces(),
                    ratio,
                    limits.deepPocketRatio(),
                    "The largest tool that fits, " + rounded(tool) + " mm, must reach " + rounded(ratio)
                            + " diameters deep.");
        }
    }

    private void add(
            String code, ChosenFeature feature, List<Integer> faces, double value, double limit, String message) {
        found.add(new Finding(code, feature.id(), Vectors.faceIds(chosen.solid(), faces), value, limit, message));
    }

    private static String rounded(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
