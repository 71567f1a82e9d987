package io.swarf.analysis.process;

import io.swarf.analysis.model.Vectors;
import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Figures;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Contour;
import io.swarf.kernel.plane.Region;
import io.swarf.kernel.process.ProcessDecision;
import io.swarf.kernel.process.ProcessType;
import io.swarf.kernel.profile.BentTube;
import io.swarf.kernel.profile.ProfileShape;
import io.swarf.kernel.profile.StandardSection;
import io.swarf.schema.BodyResult;
import io.swarf.schema.EndCut;
import io.swarf.schema.PlanningInput;
import io.swarf.schema.ProcessAlternative;
import io.swarf.schema.ProcessAxis;
import io.swarf.schema.SectionResult;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Puts a body's process and blank into its result, with the flat pattern or the section that goes with them. */
public final class ProcessResults {
    private ProcessResults() {}

    /**
     * Adds to a result that has its stock, features and findings.
     *
     * @throws RefusedInputException if the K factor or a threshold is out of range
     */
    public static void addTo(BodyResult result, Aag aag, PlanningInput input) {
        ProcessDecision process = aag.process();
        SheetRules rules = SheetRules.of(input);
        result.setProcess(process.type().name());
        result.setProcessReason(process.reason());
        result.setProcessAlternatives(process.alternatives().stream()
                .map(other -> new ProcessAlternative(other.type().name(), other.reason()))
                .toList());
        Line axis = process.axis();
        if (axis != null) {
            result.setProcessAxis(new ProcessAxis(Vectors.list(axis.origin()), Vectors.list(axis.direction())));
        }
        if (process.type().isSheet()) {
            SheetResults.addTo(result, aag, rules);
        } else if (process.type() == ProcessType.PROFILE && axis != null) {
            BentTube tube = BentTube.of(aag);
            result.setSection(
                    tube != null ? section(aag, tube) : section(aag, new ProfileShape(aag, axis.direction())));
        }
        result.setBlank(Blanks.of(result, aag, input));
    }

    private static SectionResult section(Aag aag, ProfileShape profile) {
        Frame frame = profile.frame();
        List<EndCut> ends = new ArrayList<>();
        for (List<Node> end : profile.ends()) {
            if (end.isEmpty()) {
                ends.add(shaped());
                continue;
            }
            Vec3 normal = end.get(0).planeNormal();
            double angle = normal.angle(
                    normal.dot(frame.z()) > 0 ? frame.z() : frame.z().negated());
            ends.add(sawCut(aag, end, angle));
        }
        return section(profile.section(), profile.outline(), profile.length(), ends, frame);
    }

    private static SectionResult section(Aag aag, BentTube tube) {
        List<EndCut> ends = tube.ends().stream()
                .map(end -> sawCut(aag, List.of(end.face()), end.angle()))
                .collect(Collectors.toCollection(ArrayList::new));
        while (ends.size() < 2) {
            ends.add(shaped());
        }
        Frame axis = tube.frame();
        double start = aag.extent(tube.straights().get(0), axis.z()).min()
                - axis.origin().dot(axis.z());
        return section(tube.section(), tube.outline(), tube.length(), ends, axis.movedTo(axis.toWorld(0, 0, start)));
    }

    private static EndCut shaped() {
        return new EndCut(null, List.of(), List.of());
    }

    private static EndCut sawCut(Aag aag, List<Node> end, double angle) {
        return new EndCut(
                aag.solid().tolerance().sameAngle(angle, 0) ? 0 : Figures.rounded(Math.toDegrees(angle)),
                Vectors.list(end.get(0).planeNormal()),
                FaceOwners.faceIds(aag, end));
    }

    private static SectionResult section(
            StandardSection section, Region outline, double length, List<EndCut> ends, Frame frame) {
        return new SectionResult(
                section.kind().name(),
                Figures.rounded(section.sizes()),
                Figures.rounded(length),
                Figures.rounded(outline.area()),
                ends,
                outline.contours().stream().map(Contour::vertices).toList(),
                Vectors.list(frame.origin()),
                Vectors.list(frame.z()),
                Vectors.list(frame.x()));
    }
}
