package io.swarf.analysis.machinability;

import io.swarf.analysis.access.Access;
import io.swarf.analysis.access.ToolApproach;
import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.analysis.model.Vectors;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.brep.Shell;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Figures;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.process.ProcessType;
import io.swarf.schema.Finding;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.Trait;
import java.util.ArrayList;
import java.util.List;

/** Finds what a body's shape makes hard to machine: in its holes, corners, pockets and walls, and as a whole. */
public final class Findings {
    /** An inside edge more open than this, in radians through the air, leaves next to nothing uncut. */
    private static final double WIDEST_CORNER = Math.toRadians(165);

    /** An edge that rises less than this share of its length lies in a floor, where a tool's tip can cut it. */
    private static final double LEVEL = 0.5;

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
        findings.checkVoids();
        findings.checkSlenderness();
        ProcessType process = chosen.aag().process().type();
        // A sheet, a profile and a casting are thin by nature, and no tool made them so.
        boolean fromSolid = process == ProcessType.MILLED || process.isTurned();
        for (ChosenFeature feature : chosen.all()) {
            if (fromSolid
                    && !feature.isEdgeFinish()
                    && !feature.is(Trait.HELICAL)
                    && !feature.is(Trait.LETTERING)
                    && !feature.is(Trait.TOOTHED)) {
                findings.found.addAll(ThinWalls.of(chosen, feature, limits.minWall()));
            }
            if (feature.isHole()) {
                findings.checkHole(feature);
            }
            if (feature.isHole() && !process.isSheet()) {
                List<ToolApproach> ways = access.get(feature.index()).approaches();
                findings.found.addAll(HoleMouths.of(
                        chosen,
                        feature,
                        ways.isEmpty()
                                ? feature.candidate().axis()
                                : ways.get(0).direction()));
            } else if (!feature.isHole()
                    && feature.isDepression()
                    && !feature.is(Trait.HELICAL)
                    && !process.isSheet()) {
                findings.checkCorners(feature, access.get(feature.index()));
                findings.checkDepth(feature, tools[feature.index()]);
            }
        }
        return findings.found;
    }

    private void checkVoids() {
        for (Shell shell : chosen.solid().body().shells()) {
            if (!shell.outer()) {
                int[] owners = chosen.ownersOf(shell.faces().get(0));
                found.add(new Finding(
                        "SEALED_VOID",
                        owners.length == 0 ? "" : chosen.get(owners[0]).id(),
                        Vectors.faceIds(chosen.solid(), shell.faces()),
                        null,
                        null,
                        "The body encloses a void, which no tool can reach."));
            }
        }
    }

    /** The mean diameter is that of the round outer faces, by their length. */
    private void checkSlenderness() {
        Line axis = chosen.aag().process().axis();
        if (axis == null || !chosen.aag().process().type().isTurned()) {
            return;
        }
        double area = 0;
        double length = 0;
        for (Node node : chosen.aag().nodes()) {
            if (node.sameSense()
                    && node.surface() instanceof Cylinder round
                    && axis.distance(round.frame().origin()) <= chosen.aag().flatness()) {
                area += node.area();
                length += node.area() / (2 * Math.PI * round.radius());
            }
        }
        double whole = chosen.solid().extent(axis.direction()).length();
        double ratio = whole
                / (length > whole / 2
                        ? area / (Math.PI * length)
                        : chosen.aag().stock().size(1));
        if (Limits.passes(ratio, limits.slenderRatio())) {
            found.add(new Finding(
                    "SLENDER_PART",
                    "",
                    List.of(),
                    Figures.rounded(ratio),
                    limits.slenderRatio(),
                    "The part is " + Figures.text(ratio, 1)
                            + " diameters long, and will bend away from a turning tool."));
        }
    }

    private void checkHole(ChosenFeature hole) {
        double diameter = hole.size(Dimension.DIAMETER).orElseThrow();
        if (diameter <= 0) {
            return;
        }
        double ratio = hole.size(Dimension.DEPTH).orElseThrow() / diameter;
        if (Limits.passes(ratio, limits.deepHoleRatio())) {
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
        if (!floors.isEmpty() && Limits.passes(ratio, limits.flatBottomRatio())) {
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
        if (Limits.passes(limits.minCornerRadius(), radius)) {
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
        if (Limits.passes(ratio, limits.deepPocketRatio())) {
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
        return Figures.text(value, 2);
    }
}
