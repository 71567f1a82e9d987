package io.swarf.analysis;

import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.analysis.model.Vectors;
import io.swarf.analysis.order.Link;
import io.swarf.kernel.annotation.Annotations;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.schema.Annotation;
import io.swarf.schema.Datum;
import io.swarf.schema.Pmi;
import io.swarf.schema.Requirement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Joins the file's manufacturing information with people's annotations, and ties each item to features by its faces. */
final class Requirements {
    private final ChosenFeatures chosen;
    private final List<Requirement> requirements = new ArrayList<>();
    private final List<Datum> datums = new ArrayList<>();
    private @Nullable String material;

    /** The annotations have been verified. */
    Requirements(ChosenFeatures chosen, Pmi pmi, List<Annotation> annotations) {
        this.chosen = chosen;
        material = pmi.getMaterial();
        for (Requirement given : pmi.getRequirements()) {
            requirements.add(Requirement.newBuilder(given)
                    .setFeatures(featureIds(given.getFaces()))
                    .build());
        }
        for (Datum given : pmi.getDatums()) {
            datums.add(Datum.newBuilder(given)
                    .setFeatures(featureIds(given.getFaces()))
                    .build());
        }
        for (Annotation annotation : annotations) {
            add(annotation);
        }
    }

    List<Requirement> requirements() {
        return requirements;
    }

    List<Datum> datums() {
        return datums;
    }

    @Nullable
    String material() {
        return material;
    }

    /** Arcs from each datum's features to those toleranced against it, and from a primary datum to a secondary one. */
    List<Link> datumOrder() {
        Map<String, Set<Integer>> byLabel = new HashMap<>();
        for (Datum datum : datums) {
            byLabel.computeIfAbsent(datum.getLabel(), unused -> new TreeSet<>()).addAll(owners(datum.getFaces()));
        }
        List<Link> links = new ArrayList<>();
        List<Link> amongDatums = new ArrayList<>();
        for (Requirement requirement : requirements) {
            Set<Integer> earlier = Set.of();
            for (String reference : requirement.getDatums()) {
                Set<Integer> features = new TreeSet<>();
                for (String label : Annotations.labelsOf(reference)) {
                    features.addAll(byLabel.getOrDefault(label, Set.of()));
                }
                link(features, owners(requirement.getFaces()), links);
                link(earlier, features, amongDatums);
                earlier = features.isEmpty() ? earlier : features;
            }
        }
        links.addAll(amongDatums);
        return links;
    }

    private static void link(Set<Integer> before, Set<Integer> after, List<Link> links) {
        for (int first : before) {
            for (int second : after) {
                if (!before.contains(second)) {
                    links.add(new Link(first, "DATUM", second));
                }
            }
        }
    }

    private void add(Annotation annotation) {
        List<Integer> faces = facesOf(annotation);
        switch (annotation.getKind()) {
            case "STOCK_CONDITION" -> {}
            case "MATERIAL" -> material = annotation.getText();
            case "DATUM" ->
                datums.add(Datum.newBuilder()
                        .setLabel(annotation.getText())
                        .setFaces(faces)
                        .setFeatures(featureIds(faces))
                        .setAnnotation(annotation.getId())
                        .build());
            default ->
                requirements.add(Requirement.newBuilder()
                        .setKind(annotation.getKind())
                        .setValue(annotation.getValue() != null ? annotation.getValue() : modelledSize(annotation))
                        .setDatums(annotation.getDatums())
                        .setFaces(faces)
                        .setFeatures(featureIds(faces))
                        .setLower(annotation.getLower())
                        .setUpper(annotation.getUpper())
                        .setFit(annotation.getFit())
                        .setModifiers(annotation.getModifiers())
                        .setDatumModifiers(annotation.getDatumModifiers())
                        .setZone(annotation.getZone())
                        .setText(annotation.getText())
                        .setAnnotation(annotation.getId())
                        .build());
        }
    }

    /** The nominal size that a diameter or radius leaves out is that of the face it names. */
    private @Nullable Double modelledSize(Annotation annotation) {
        List<Integer> faces = chosen.facesWithIds(annotation.getFaces());
        if (!faces.isEmpty() && chosen.solid().face(faces.get(0)).surface() instanceof Cylinder cylinder) {
            if (annotation.getKind().equals("DIAMETER")) {
                return 2 * cylinder.radius();
            }
            if (annotation.getKind().equals("RADIUS")) {
                return cylinder.radius();
            }
        }
        return null;
    }

    private List<Integer> facesOf(Annotation annotation) {
        Set<Integer> ids = new TreeSet<>(annotation.getFaces());
        if (annotation.getWholeFeature()) {
            // A face that is named with others of its feature must not drag in a feature that only shares it.
            for (int id : annotation.getFaces()) {
                Set<Integer> owners = owners(List.of(id));
                boolean ambiguous = owners.size() > 1 && annotation.getFaces().size() > 1;
                for (int owner : ambiguous ? Set.<Integer>of() : owners) {
                    ids.addAll(Vectors.faceIds(chosen.solid(), chosen.get(owner).faces()));
                }
            }
        }
        return new ArrayList<>(ids);
    }

    private Set<Integer> owners(List<Integer> faceIds) {
        Set<Integer> owners = new TreeSet<>();
        for (int face : chosen.facesWithIds(faceIds)) {
            for (int owner : chosen.ownersOf(face)) {
                owners.add(owner);
            }
        }
        return owners;
    }

    private List<String> featureIds(List<Integer> faceIds) {
        List<String> ids = new ArrayList<>();
        for (int owner : owners(faceIds)) {
            ids.add(chosen.get(owner).id());
        }
        return ids;
    }
}
