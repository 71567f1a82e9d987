package io.swarf.kernel.annotation;

import io.swarf.kernel.brep.Body;
import io.swarf.kernel.brep.Face;
import io.swarf.schema.Annotation;
import io.swarf.schema.Datum;
import io.swarf.schema.PlanningInput;
import io.swarf.schema.Pmi;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Merges, distributes and verifies annotations. None of it needs a body's features, so it can precede the analysis. */
public final class Annotations {
    private Annotations() {}

    /**
     * The annotations after a change. An added one takes the place of an earlier one with its id, and one without an id
     * gets an id made from its kind and target.
     */
    public static List<Annotation> merge(List<Annotation> earlier, List<Annotation> add, List<String> removeIds) {
        Map<String, Annotation> byId = new LinkedHashMap<>();
        putAll(byId, earlier);
        for (String id : removeIds) {
            byId.remove(id);
        }
        putAll(byId, add);
        return new ArrayList<>(byId.values());
    }

    /**
     * Each body's share of a file's input, in the order of the bodies.
     *
     * @throws RefusedInputException if an annotation names a body or a face that the file lacks
     */
    public static List<PlanningInput> forBodies(PlanningInput input, List<Body> bodies) {
        if (of(input).isEmpty()) {
            return Collections.nCopies(bodies.size(), input);
        }
        List<Set<Integer>> faces = new ArrayList<>();
        List<PlanningInput> shares = new ArrayList<>();
        for (Body body : bodies) {
            faces.add(faceIds(body));
            shares.add(PlanningInput.newBuilder(input)
                    .setAnnotations(new ArrayList<>())
                    .build());
        }
        for (Annotation annotation : of(input)) {
            boolean placed = false;
            Face named = null;
            for (int i = 0; i < bodies.size(); i++) {
                if (appliesTo(annotation, bodies.get(i).id(), faces.get(i))) {
                    shares.get(i).getAnnotations().add(annotation);
                    placed = true;
                    named = requireOneFace(annotation, bodies.get(i), named);
                }
            }
            if (!placed && !bodies.isEmpty()) {
                String missing = annotation.getBodyId() != null
                        ? "body #" + annotation.getBodyId()
                        : "face #" + annotation.getFaces().get(0);
                throw new RefusedInputException(annotation, "names " + missing + ", which the file does not have");
            }
        }
        return shares;
    }

    /** The bodies of an assembly in several files have face numbers in common, which mean different faces. */
    private static @Nullable Face requireOneFace(Annotation annotation, Body body, @Nullable Face earlier) {
        if (annotation.getFaces().isEmpty()) {
            return null;
        }
        int id = annotation.getFaces().get(0);
        Face face = body.faces().stream()
                .filter(each -> each.id() == id)
                .findFirst()
                .orElse(null);
        if (earlier != null && face != null && !earlier.surface().equals(face.surface())) {
            throw new RefusedInputException(
                    annotation, "names face #" + id + ", which several bodies have, and so needs a bodyId");
        }
        return face;
    }

    /** An input's annotations, each with an id. Of several with one id the last counts. */
    public static List<Annotation> of(PlanningInput input) {
        List<Annotation> given = input.getAnnotations();
        return given == null || given.isEmpty() ? List.of() : merge(List.of(), given, List.of());
    }

    /** Whether an annotation is meant for a body: by its body id, else by its first face, else for every body. */
    public static boolean appliesTo(Annotation annotation, int bodyId, Set<Integer> faceIds) {
        if (annotation.getBodyId() != null) {
            return annotation.getBodyId() == bodyId;
        }
        return annotation.getFaces().isEmpty()
                || faceIds.contains(annotation.getFaces().get(0));
    }

    /** As {@link #verify(List, Set, Set)}, for a body and the manufacturing information of its file. */
    public static void verify(List<Annotation> annotations, Body body, Pmi pmi) {
        if (!annotations.isEmpty()) {
            Set<String> labels = new HashSet<>();
            for (Datum datum : pmi.getDatums()) {
                labels.add(datum.getLabel());
            }
            verify(annotations, faceIds(body), labels);
        }
    }

    /**
     * Checks all of one body's annotations together.
     *
     * @throws RefusedInputException for the first that is malformed, names a face that the body lacks, defines a datum
     *     again or refers to an undefined one
     */
    public static void verify(List<Annotation> annotations, Set<Integer> faceIds, Set<String> fileDatums) {
        List<Annotation> named = merge(List.of(), annotations, List.of());
        Set<String> defined = new HashSet<>(fileDatums);
        for (Annotation annotation : named) {
            AnnotationRules.check(annotation);
            for (int face : annotation.getFaces()) {
                if (!faceIds.contains(face)) {
                    throw new RefusedInputException(
                            annotation, "names face #" + face + ", which the body does not have");
                }
            }
            if (annotation.getKind().equals(AnnotationRules.DATUM) && !defined.add(annotation.getText())) {
                throw new RefusedInputException(
                        annotation, "defines datum " + annotation.getText() + ", which exists already");
            }
        }
        for (Annotation annotation : named) {
            for (String reference : annotation.getDatums()) {
                for (String label : labelsOf(reference)) {
                    if (!defined.contains(label)) {
                        throw new RefusedInputException(
                                annotation, "refers to datum " + label + ", which is not defined");
                    }
                }
            }
        }
    }

    /** Checks as much as can be without the body: each face is taken to exist, and each undefined datum to be the file's. */
    public static void verifyForm(List<Annotation> annotations) {
        Set<Integer> faces = new HashSet<>();
        Set<String> fileDatums = new HashSet<>();
        for (Annotation annotation : annotations) {
            faces.addAll(annotation.getFaces());
            annotation.getDatums().forEach(reference -> fileDatums.addAll(labelsOf(reference)));
        }
        annotations.stream()
                .filter(annotation -> annotation.getKind().equals(AnnotationRules.DATUM))
                .forEach(datum -> fileDatums.remove(datum.getText()));
        verify(annotations, faces, fileDatums);
    }

    /** The labels in a datum reference: two for a common datum such as A-B. */
    public static List<String> labelsOf(String reference) {
        return List.of(reference.split("-", -1));
    }

    public static Set<Integer> faceIds(Body body) {
        Set<Integer> ids = new HashSet<>();
        for (Face face : body.faces()) {
            ids.add(face.id());
        }
        return ids;
    }

    private static void putAll(Map<String, Annotation> byId, List<Annotation> annotations) {
        for (Annotation annotation : annotations) {
            Annotation named = annotation.getId().isEmpty()
                    ? Annotation.newBuilder(annotation)
                            .setId(derivedId(annotation))
                            .build()
                    : annotation;
            byId.put(named.getId(), named);
        }
    }

    /** Two annotations get the same id only where the later is a correction of the earlier. */
    private static String derivedId(Annotation annotation) {
        StringBuilder id = new StringBuilder(annotation.getKind());
        if (annotation.getBodyId() != null) {
            id.append('@').append(annotation.getBodyId());
        }
        for (int face : new TreeSet<>(annotation.getFaces())) {
            id.append(':').append(face);
        }
        for (String datum : annotation.getDatums()) {
            id.append('|').append(datum);
        }
        if (annotation.getStockSide() != null) {
            id.append(':').append(annotation.getStockSide());
        }
        boolean byText = annotation.getKind().equals(AnnotationRules.DATUM)
                || annotation.getKind().equals("NOTE");
        return (byText && annotation.getText() != null ? id.append(':').append(annotation.getText()) : id).toString();
    }
}
