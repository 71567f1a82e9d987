package io.swarf.analysis.process;

import io.swarf.analysis.model.Vectors;
import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Figures;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Contour;
import io.swarf.kernel.process.ProcessDecision;
import io.swarf.kernel.process.ProcessType;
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
            result.setSection(section(aag, new ProfileShape(aag, axis.direction())));
        }
        result.setBlank(Blanks.of(result, aag, input));
    }

    private static SectionResult section(Aag aag, ProfileShape profile) {
        Frame frame = profile.frame();
        List<EndCut> ends = new ArrayList<>();
        for (List<Node> end : profile.ends()) {
            if (end.isEmpty()) {
                ends.add(new EndCut(null, List.of(), List.of()));
                continue;
            }
            Vec3 normal = end.get(0).planeNormal();
            double angle = normal.angle(
                    normal.dot(frame.z()) > 0 ? frame.z() : frame.z().negated());
            ends.add(new EndCut(
                    aag.solid().tolerance().sameAngle(angle, 0) ? 0 : Figures.rounded(Math.toDegrees(angle)),
                    Vectors.list(normal),
                    FaceOwners.faceIds(aag, end)));
        }
        StandardSection section = profile.section();
        return new SectionResult(
                section.kind().name(),
                Figures.rounded(section.sizes()),
                Figures.rounded(profile.length()),
                Figures.rounded(profile.outline().area()),
                ends,
                profile.outline().contours().stream().map(Contour::vertices).toList(),
                Vectors.list(frame.origin()),
                Vectors.list(frame.z()),
                Vectors.list(frame.x()));
    }
}
