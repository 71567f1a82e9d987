package io.swarf.analysis.process;

import io.swarf.analysis.model.Vectors;
import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.math.Figures;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.plane.Contour;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.plane.Span;
import io.swarf.kernel.sheet.Bend;
import io.swarf.kernel.sheet.FlatPattern;
import io.swarf.kernel.sheet.SheetShape;
import io.swarf.kernel.sheet.Unfolder;
import io.swarf.kernel.sheet.Unfolding;
import io.swarf.schema.BendLine;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Feature;
import io.swarf.schema.Finding;
import io.swarf.schema.SheetResult;
import io.swarf.schema.type.FeatureType;
import io.swarf.schema.type.Trait;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts a sheet's flat pattern and findings into its result. */
final class SheetResults {
    private SheetResults() {}

    static void addTo(BodyResult result, Aag aag, SheetRules rules) {
        FaceOwners owners = new FaceOwners(aag, result.getFeatures());
        List<Finding> findings = new ArrayList<>(result.getFindings());
        result.setFindings(findings);
        SheetShape sheet = SheetShape.asDecided(aag);
        if (sheet == null) {
            findings.add(owners.finding(
                    Unfolding.Failure.CANNOT_UNFOLD, List.of(), null, null, "The body has no two sides of a sheet."));
            return;
        }
        SheetResult out = SheetResult.newBuilder()
                .setThickness(Figures.rounded(sheet.thickness()))
                .setKFactor(rules.kFactor())
                .build();
        result.setSheet(out);
        SheetFindings checks = new SheetFindings(sheet, rules, owners);
        findings.addAll(checks.onBends());
        Unfolding unfolding = Unfolder.unfold(sheet, rules.kFactor());
        if (unfolding instanceof FlatPattern pattern) {
            fill(out, pattern, owners);
            findings.addAll(checks.onCutouts(pattern));
            if (!pattern.joined().isEmpty()) {
                findings.add(owners.finding(
                        "FLANGES_JOINED",
                        pattern.joined(),
                        null,
                        null,
                        "Flanges run into each other. The pattern parts them, so they need a weld or a clearance."));
            }
        } else if (unfolding instanceof Unfolding.Failure failure) {
            findings.add(owners.finding(failure.code(), failure.nodes(), null, null, failure.reason()));
        }
    }

    private static void fill(SheetResult out, FlatPattern pattern, FaceOwners owners) {
        out.setLoops(loops(pattern.contours()));
        out.setSize(List.of(Figures.rounded(pattern.length()), Figures.rounded(pattern.width())));
        out.setArea(Figures.rounded(pattern.area()));
        out.setCutLength(Figures.rounded(pattern.cutLength()));
        out.setBendLines(pattern.sheet().bends().stream()
                .map(bend -> bendLine(pattern, bend, owners.of(bend.nodes())))
                .toList());
        out.setLettering(loops(lettering(pattern, owners)));
        out.setForms(loops(pattern.formFootprints()));
        Frame frame = pattern.frame();
        if (frame != null) {
            out.setOrigin(Vectors.list(frame.origin()));
            out.setAxis(Vectors.list(frame.z()));
            out.setXAxis(Vectors.list(frame.x()));
        }
    }

    private static BendLine bendLine(FlatPattern pattern, Bend bend, @Nullable Feature feature) {
        Span line = pattern.bendLine(bend);
        return new BendLine(
                feature == null ? null : feature.getId(),
                point(line.start()),
                point(line.end()),
                bend.isUp() ? "UP" : "DOWN",
                Figures.rounded(Math.toDegrees(bend.angle())),
                Figures.rounded(bend.radius()),
                Figures.rounded(bend.allowance(pattern.kFactor())));
    }

    /** The edges of the faces of lettering that lie along the sheet and off its sides. */
    private static List<Contour> lettering(FlatPattern pattern, FaceOwners owners) {
        SheetShape sheet = pattern.sheet();
        List<Contour> edges = new ArrayList<>();
        for (Node node : sheet.aag().nodes()) {
            Feature feature = owners.of(List.of(node));
            if (feature != null
                    && FeatureType.has(feature, Trait.LETTERING)
                    && sheet.details().isFloor(node)) {
                edges.addAll(pattern.edgesOf(node));
            }
        }
        return edges;
    }

    private static List<List<List<Double>>> loops(List<Contour> contours) {
        return contours.stream().map(Contour::vertices).toList();
    }

    private static List<Double> point(Point2 point) {
        return List.of(Figures.rounded(point.x()), Figures.rounded(point.y()));
    }
}
