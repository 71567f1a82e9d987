package io.swarf.kernel.revision;

import io.swarf.kernel.aag.Aag;
import io.swarf.schema.Annotation;
import io.swarf.schema.AnnotationOutcome;
import io.swarf.schema.BodyComparison;
import io.swarf.schema.BodyResult;
import io.swarf.schema.PartComparison;
import io.swarf.schema.PartResult;
import io.swarf.schema.Rejection;
import io.swarf.schema.Warning;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Compares two revisions of a part: pairs their bodies, aligns each pair, and pairs its features. Deterministic. */
public final class Comparisons {
    /** The warnings after which "the same" might only mean "not read". */
    private static final Set<String> OMISSIONS =
            Set.of("BODY_SKIPPED", "EXTERNAL_REFERENCES", "PMI_UNREADABLE", "OUT_OF_MEMORY", "INTERNAL", "TIME_LIMIT");

    private final PartResult old;
    private final IntFunction<Aag> oldGraphs;
    private final PartResult now;
    private final IntFunction<Aag> newGraphs;
    private final @Nullable String origin;
    private final List<AnnotationOutcome> annotations = new ArrayList<>();

    private Comparisons(
            PartResult old,
            IntFunction<Aag> oldGraphs,
            PartResult now,
            IntFunction<Aag> newGraphs,
            @Nullable String origin) {
        this.old = old;
        this.oldGraphs = oldGraphs;
        this.now = now;
        this.newGraphs = newGraphs;
        this.origin = origin;
    }

    /**
     * The graphs are those of the results' bodies, by their places. Each is asked for when it is needed.
     *
     * @param origin the old revision's name, where its annotations are to be carried over; else null
     */
    public static PartComparison of(
            PartResult old,
            IntFunction<Aag> oldGraphs,
            PartResult now,
            IntFunction<Aag> newGraphs,
            @Nullable String origin) {
        List<Warning> warnings = new ArrayList<>();
        for (PartResult file : List.of(old, now)) {
            Rejection error = file.getError();
            if (error != null) {
                return refused(
                        old.getFile(),
                        now.getFile(),
                        error.getCode(),
                        file.getFile() + ": " + error.getMessage(),
                        List.of());
            }
            file.getWarnings().stream()
                    .filter(warning -> OMISSIONS.contains(warning.getCode()))
                    .forEach(warning ->
                            warnings.add(new Warning(warning.getCode(), file.getFile() + ": " + warning.getMessage())));
        }
        Comparisons comparison = new Comparisons(old, oldGraphs, now, newGraphs, origin);
        List<BodyComparison> bodies = comparison.bodies();
        boolean same = bodies.stream().allMatch(body -> body.getChange().equals(BodyMatch.SAME));
        return new PartComparison(old.getFile(), now.getFile(), null, same, warnings, bodies, comparison.annotations);
    }

    /** No comparison, so that the annotations which were to be carried over are left for review. */
    public static PartComparison refused(
            String oldFile, String newFile, String code, String message, List<Annotation> annotations) {
        return new PartComparison(
                oldFile,
                newFile,
                new Rejection(code, message),
                false,
                List.of(),
                List.of(),
                AnnotationTransfer.stranded(annotations, "The revisions could not be compared."));
    }

    /** The annotations that are carried over, each naming its new body. */
    public static List<Annotation> carried(PartComparison comparison) {
        return comparison.getAnnotations().stream()
                .filter(each -> each.getOutcome().equals(AnnotationTransfer.CARRIED))
                .map(AnnotationOutcome::getNew$)
                .toList();
    }

    private List<BodyComparison> bodies() {
        List<BodyResult> olds = old.getBodies();
        List<BodyResult> news = now.getBodies();
        Map<Integer, BodyComparison> byNew = new HashMap<>();
        BitSet taken = new BitSet();
        for (BodyPairing.Candidate pair : BodyPairing.candidates(olds, news)) {
            if (!taken.get(pair.old()) && !byNew.containsKey(pair.now())) {
                BodyMatch match = BodyMatch.of(
                        new BodyVersion(olds.get(pair.old()), oldGraphs.apply(pair.old())),
                        new BodyVersion(news.get(pair.now()), newGraphs.apply(pair.now())));
                if (pair.certain() || match.isRelated()) {
                    List<AnnotationOutcome> outcomes = origin == null ? List.of() : match.carry(origin);
                    annotations.addAll(outcomes);
                    taken.set(pair.old());
                    byNew.put(pair.now(), match.comparison(outcomes));
                }
            }
        }
        List<BodyComparison> bodies = new ArrayList<>();
        for (int index = 0; index < news.size(); index++) {
            bodies.add(byNew.containsKey(index) ? byNew.get(index) : BodyMatch.unpaired(null, news.get(index)));
        }
        for (int index = taken.nextClearBit(0); index < olds.size(); index = taken.nextClearBit(index + 1)) {
            bodies.add(BodyMatch.unpaired(olds.get(index), null));
            if (origin != null) {
                annotations.addAll(AnnotationTransfer.stranded(
                        AnnotationTransfer.of(olds.get(index)), "Its body is not in the new file."));
            }
        }
        return bodies;
    }
}
