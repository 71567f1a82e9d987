package io.swarf.kernel.revision;

import static java.util.Objects.requireNonNull;

import io.swarf.kernel.brep.Face;
import io.swarf.kernel.math.Figures;
import io.swarf.kernel.math.Frame;
import io.swarf.schema.Annotation;
import io.swarf.schema.AnnotationOutcome;
import io.swarf.schema.BodyAlignment;
import io.swarf.schema.BodyComparison;
import io.swarf.schema.BodyResult;
import io.swarf.schema.FeatureChange;
import io.swarf.schema.Requirement;
import io.swarf.schema.RequirementChange;
import io.swarf.schema.ValueChange;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Two revisions of a body, aligned, with their faces and features paired. */
final class BodyMatch {
    static final String SAME = "SAME";
    static final String CHANGED = "CHANGED";
    static final String UNRELATED = "UNRELATED";

    /** Two parts whose stocks differ are revisions of one where this share of the features stays on its faces. */
    private static final double FEATURES_IN_COMMON = 0.25;

    private final BodyVersion old;
    private final BodyVersion now;
    private final FaceMatch faces;
    private final List<FeaturePairing.Pair> pairs;
    private final List<RequirementChange> requirements;

    /** The matches under the other alignments that are as good. They are made only when asked for. */
    private Supplier<List<FaceMatch>> rivals = List::of;

    private BodyMatch(BodyVersion old, BodyVersion now, FaceMatch faces) {
        this.old = old;
        this.now = now;
        this.faces = faces;
        Frame frame = now.aag().stock().frame();
        Motion back = faces.now.motion;
        Frame oldFrame = new Frame(
                back.point(frame.origin()),
                back.direction(frame.x()),
                back.direction(frame.y()),
                back.direction(frame.z()));
        pairs = FeaturePairing.of(
                old.result().getFeatures().stream()
                        .map(each -> new PlacedFeature(each, faces.old, faces.old.motion, oldFrame))
                        .toList(),
                now.result().getFeatures().stream()
                        .map(each -> new PlacedFeature(each, faces.now, Motion.NONE, frame))
                        .toList(),
                faces.resolution());
        requirements = RequirementChanges.of(old.result(), now.result(), faces, pairs);
    }

    /** Where a symmetric part fits in several ways, its tolerances tell which is meant. */
    static BodyMatch of(BodyVersion old, BodyVersion now) {
        double resolution = FaceMatch.resolutionFor(old.aag(), now.aag());
        Landmarks from = new Landmarks(old.aag(), resolution);
        Landmarks to = new Landmarks(now.aag(), resolution);
        boolean toleranced = RequirementChanges.hasAny(old.result()) && RequirementChanges.hasAny(now.result());
        BodyMatch best = null;
        List<Motion> ties = MotionChoice.of(from, to, toleranced);
        for (Motion motion : ties) {
            BodyMatch match = new BodyMatch(old, now, new FaceMatch(from, to, motion));
            if (best == null || match.faults() < best.faults()) {
                best = match;
            }
            // Equal arcs do not show which end of a round part a dome or a cone is at.
            if (best.faults() == 0 || (!toleranced && !match.faces.allArcsMatch())) {
                break;
            }
        }
        Motion chosen = requireNonNull(best).faces.old.motion;
        // Equal symmetric parts are the same in every way that they fit, and a part that lies as it lay was not turned.
        if (!chosen.equals(Motion.NONE) && !best.faces.nothingChanged()) {
            best.rivals = () -> ties.stream()
                    .filter(motion -> !motion.equals(chosen))
                    .map(motion -> new FaceMatch(from, to, motion))
                    .toList();
        }
        return best;
    }

    private int faults() {
        return (faces.nothingChanged() ? 0 : Integer.MAX_VALUE / 2) + requirements.size();
    }

    /** Unrelated parts can always be laid into one corner, so a few common sides are not enough. */
    boolean isRelated() {
        int surfaces = MotionChoice.stockSurfaces(old.aag()).size();
        long kept = Math.round(
                surfaces * MotionChoice.shareOfStockKept(old.aag(), now.aag(), faces.old.motion, faces.resolution()));
        long staying = pairs.stream()
                .filter(pair -> pair.old() != null && pair.now() != null && staysMostly(pair.old()))
                .count();
        int features = Math.min(
                old.result().getFeatures().size(), now.result().getFeatures().size());
        boolean mostlyUnchanged =
                old.aag().nodes().stream().filter(faces.old::isUnchanged).count() * 2
                        > old.aag().nodes().size();
        return mostlyUnchanged
                || (kept >= 2 && kept >= surfaces - 1)
                || (staying > 0 && staying >= FEATURES_IN_COMMON * features);
    }

    private static boolean staysMostly(PlacedFeature feature) {
        return feature.nodes.stream().filter(feature.side::persists).count() * 2 > feature.nodes.size();
    }

    /** What becomes of the old revision's annotations. */
    List<AnnotationOutcome> carry(String origin) {
        if (old.result().getAnnotations().isEmpty()) {
            return List.of();
        }
        return isRelated()
                ? new AnnotationTransfer(old, now, faces, rivals.get(), pairs, origin).outcomes()
                : AnnotationTransfer.stranded(
                        AnnotationTransfer.of(old.result()), "The new body has nothing in common with the old one.");
    }

    /** What is carried over is no difference, though the new result does not have it yet. */
    BodyComparison comparison(List<AnnotationOutcome> annotations) {
        if (!isRelated()) {
            return unpaired(old.result(), now.result());
        }
        FeatureChanges judge = new FeatureChanges(faces.resolution());
        List<FeatureChange> features = pairs.stream().map(judge::of).toList();
        List<Annotation> carried = annotations.stream()
                .filter(each -> each.getOutcome().equals(AnnotationTransfer.CARRIED))
                .map(AnnotationOutcome::getOld)
                .toList();
        List<RequirementChange> stated = RequirementChanges.without(carried, requirements);
        List<ValueChange> values =
                BodyValues.of(old.result(), now.result(), faces.nothingChanged(), faces.resolution());
        if (carried.stream().anyMatch(each -> each.getKind().equals("MATERIAL"))) {
            values.removeIf(value -> value.getName().equals("material"));
        }
        Frame moved = faces.old.motion.frame();
        return new BodyComparison(
                old.result().getId(),
                now.result().getId(),
                now.result().getName(),
                faces.nothingChanged() && values.isEmpty() && stated.isEmpty() ? SAME : CHANGED,
                new BodyAlignment(
                        !faces.old.motion.equals(Motion.NONE),
                        Values.of(moved.origin()),
                        List.of(Values.of(moved.x()), Values.of(moved.y()), Values.of(moved.z())),
                        Figures.rounded(faces.resolution())),
                features,
                values,
                stated,
                BodyValues.touched(
                        old.result(),
                        now.result(),
                        changedFaces(faces.old),
                        changedFeatures(features, stated, FeatureChange::getOld, RequirementChange::getOld),
                        values),
                BodyValues.touched(
                        now.result(),
                        old.result(),
                        changedFaces(faces.now),
                        changedFeatures(features, stated, FeatureChange::getNew$, RequirementChange::getNew$),
                        values),
                Rework.isPossible(faces));
    }

    /** Bodies that have nothing in common, or one without a counterpart. */
    static BodyComparison unpaired(@Nullable BodyResult old, @Nullable BodyResult now) {
        BodyComparison comparison = BodyComparison.newBuilder()
                .setName(requireNonNull(now == null ? old : now).getName())
                .setChange(old == null ? FeatureChanges.ADDED : now == null ? FeatureChanges.REMOVED : UNRELATED)
                .setFeatures(new ArrayList<>())
                .build();
        if (now != null) {
            comparison.setNew$(now.getId());
            comparison.getFeatures().addAll(FeatureChanges.all(now, true));
        }
        if (old != null) {
            comparison.setOld(old.getId());
            comparison.getFeatures().addAll(FeatureChanges.all(old, false));
        }
        if (old != null && now != null) {
            comparison.setValues(BodyValues.of(old, now, false, 0));
        }
        return comparison;
    }

    /** One side's ids of the features that changed, or whose requirements did. */
    private static Set<String> changedFeatures(
            List<FeatureChange> features,
            List<RequirementChange> requirements,
            Function<FeatureChange, @Nullable String> id,
            Function<RequirementChange, @Nullable Requirement> requirement) {
        Set<String> ids = new HashSet<>();
        for (FeatureChange feature : features) {
            if (!feature.getChange().equals(FeatureChanges.SAME) && id.apply(feature) != null) {
                ids.add(id.apply(feature));
            }
        }
        for (RequirementChange change : requirements) {
            Requirement own = requirement.apply(change);
            ids.addAll(own == null ? List.of() : own.getFeatures());
        }
        return ids;
    }

    private static List<Integer> changedFaces(FaceMatch.Side side) {
        return side.aag.solid().body().faces().stream()
                .map(Face::id)
                .filter(face -> !side.isUnchanged(side.nodeWith(face)))
                .sorted()
                .toList();
    }
}
