package io.swarf.kernel.revision;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.annotation.Annotations;
import io.swarf.kernel.stock.Stock;
import io.swarf.kernel.stock.Stocks;
import io.swarf.schema.Annotation;
import io.swarf.schema.AnnotationOutcome;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Datum;
import io.swarf.schema.Feature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Takes annotations from one revision to the next. One is carried over only where there can be no doubt: its faces are
 * unchanged, every equally good alignment gives the same ones, and its datums mean what they meant. Any other is handed
 * to a person, with the likeliest faces where there are any.
 */
final class AnnotationTransfer {
    static final String CARRIED = "CARRIED";
    private static final String REVIEW = "REVIEW";
    private static final String DATUM = "DATUM";

    private final BodyVersion old;
    private final BodyVersion now;
    private final FaceMatch match;
    private final FaceImages.Finder finder;
    private final List<FaceImages.Finder> rivals;
    private final List<FeaturePairing.Pair> pairs;
    private final String origin;

    /** The labels that stand for the same faces in both revisions. */
    private final Set<String> soundDatums = new HashSet<>();

    /**
     * @param rivals the matches under other alignments that are as good
     * @param origin what the carried annotations say that they came from
     */
    AnnotationTransfer(
            BodyVersion old,
            BodyVersion now,
            FaceMatch match,
            List<FaceMatch> rivals,
            List<FeaturePairing.Pair> pairs,
            String origin) {
        this.old = old;
        this.now = now;
        this.match = match;
        this.finder = new FaceImages.Finder(match);
        this.rivals = rivals.stream().map(FaceImages.Finder::new).toList();
        this.pairs = pairs;
        this.origin = origin;
    }

    /** For annotations that have nowhere to go. */
    static List<AnnotationOutcome> stranded(List<Annotation> annotations, String reason) {
        return annotations.stream()
                .map(annotation -> new AnnotationOutcome(REVIEW, reason, annotation, null))
                .toList();
    }

    static List<Annotation> of(BodyResult body) {
        return body.getAnnotations().stream()
                .map(each -> Annotation.newBuilder(each).setBodyId(body.getId()).build())
                .toList();
    }

    /** Datums come first, since tolerances depend on what becomes of them. */
    List<AnnotationOutcome> outcomes() {
        for (Datum before : old.result().getDatums()) {
            for (Datum after : now.result().getDatums()) {
                if (before.getLabel().equals(after.getLabel())
                        && patches(match.old, before.getFaces()).equals(patches(match.now, after.getFaces()))) {
                    soundDatums.add(before.getLabel());
                }
            }
        }
        List<Annotation> annotations = new ArrayList<>(old.result().getAnnotations());
        annotations.sort(
                Comparator.comparing(annotation -> !annotation.getKind().equals(DATUM)));
        List<AnnotationOutcome> outcomes = new ArrayList<>();
        for (Annotation annotation : annotations) {
            FaceImages images = finder.of(annotation.getFaces());
            Annotation moved = onFaces(
                    annotation, images.fate() == FaceImages.Fate.GONE ? facesOfPartner(annotation) : images.faces());
            String doubt = doubtAbout(annotation, images, moved);
            if (doubt == null && annotation.getKind().equals(DATUM)) {
                soundDatums.add(annotation.getText());
            }
            boolean placeable =
                    moved.getFaces().isEmpty() == annotation.getFaces().isEmpty();
            outcomes.add(new AnnotationOutcome(
                    doubt == null ? CARRIED : REVIEW,
                    doubt,
                    Annotation.newBuilder(annotation)
                            .setBodyId(old.result().getId())
                            .build(),
                    placeable ? moved : null));
        }
        return outcomes;
    }

    private @Nullable String doubtAbout(Annotation annotation, FaceImages images, Annotation moved) {
        FaceImages.Fate fate = annotation.getWholeFeature() && images.fate() == FaceImages.Fate.UNCHANGED
                ? finder.of(facesOfFeatures(annotation)).fate()
                : images.fate();
        if (fate != FaceImages.Fate.UNCHANGED) {
            return switch (fate) {
                case GONE -> "A face that it is on has moved, been resized or gone.";
                case CHANGED -> "A face that it is on has another outline.";
                default -> "It is on a part of a face that the new file divides otherwise.";
            };
        }
        if (rivals.stream()
                .anyMatch(rival -> !rival.of(annotation.getFaces()).faces().equals(images.faces()))) {
            return "The part was moved and fits in several ways, which put it on different faces.";
        }
        for (String reference : annotation.getDatums()) {
            if (!soundDatums.containsAll(Annotations.labelsOf(reference))) {
                return "Its datum " + reference + " was not carried over, or means other faces.";
            }
        }
        if (annotation.getStockSide() != null && !hasSameStockSides()) {
            return "The stock's sides are named otherwise.";
        }
        return isOverruled(moved) ? "The new revision has its own in that place." : null;
    }

    /** What a person or the new file has said since is not overwritten. */
    private boolean isOverruled(Annotation moved) {
        for (Annotation own : now.result().getAnnotations()) {
            if (own.getId().equals(moved.getId())) {
                return !Annotation.newBuilder(own)
                        .setCarriedFrom(origin)
                        .setBodyId(moved.getBodyId())
                        .build()
                        .equals(moved);
            }
        }
        return (moved.getKind().equals(DATUM)
                        && now.result().getDatums().stream()
                                .anyMatch(datum -> datum.getLabel().equals(moved.getText())))
                || (moved.getKind().equals("MATERIAL")
                        && now.result().getAnnotations().stream()
                                .anyMatch(own -> own.getKind().equals("MATERIAL")));
    }

    private boolean hasSameStockSides() {
        Stock before = Stocks.from(old.result().getStock());
        Stock after = Stocks.from(now.result().getStock());
        return before.shape() == after.shape()
                && IntStream.range(0, 3)
                        .allMatch(axis -> now.aag()
                                .solid()
                                .tolerance()
                                .sameDirection(match.old.motion.direction(before.axis(axis)), after.axis(axis)));
    }

    /** An id that was made from the old face numbers is made anew, so that a later correction replaces it. */
    private Annotation onFaces(Annotation annotation, Collection<Integer> faces) {
        Annotation unnamed = Annotation.newBuilder(annotation).setId("").build();
        Annotation moved = Annotation.newBuilder(named(unnamed).equals(annotation) ? unnamed : annotation)
                .setFaces(List.copyOf(faces))
                .setBodyId(annotation.getBodyId() == null ? null : now.result().getId())
                .setCarriedFrom(origin)
                .build();
        return Annotation.newBuilder(named(moved))
                .setBodyId(now.result().getId())
                .build();
    }

    private static Annotation named(Annotation annotation) {
        return Annotations.merge(List.of(), List.of(annotation), List.of()).get(0);
    }

    private Set<Integer> facesOfFeatures(Annotation annotation) {
        Set<Integer> faces = new HashSet<>(annotation.getFaces());
        for (Feature feature : old.result().getFeatures()) {
            if (!Collections.disjoint(feature.getFaces(), annotation.getFaces())) {
                faces.addAll(feature.getFaces());
            }
        }
        return faces;
    }

    /** For faces of a feature that moved or was resized: those of its partner, where it has just one node of their kind. */
    private SortedSet<Integer> facesOfPartner(Annotation annotation) {
        SortedSet<Integer> faces = new TreeSet<>();
        for (int face : annotation.getFaces()) {
            Node node = match.old.nodeWith(face);
            List<Node> alike = new ArrayList<>();
            for (FeaturePairing.Pair pair : pairs) {
                PlacedFeature before = pair.old();
                PlacedFeature after = pair.now();
                if (before != null && after != null && before.nodes.contains(node)) {
                    after.nodes.stream()
                            .filter(other ->
                                    other.surface().getClass() == node.surface().getClass())
                            .forEach(alike::add);
                }
            }
            if (!match.old.persists(node) && alike.size() != 1) {
                return new TreeSet<>();
            }
            if (match.old.persists(node)) {
                faces.addAll(finder.of(List.of(face)).faces());
            } else {
                Arrays.stream(alike.get(0).faces())
                        .forEach(
                                index -> faces.add(now.aag().solid().face(index).id()));
            }
        }
        return faces;
    }

    private static Set<Integer> patches(FaceMatch.Side side, List<Integer> faces) {
        return faces.stream().map(face -> side.patchOf(side.nodeWith(face))).collect(Collectors.toSet());
    }
}
