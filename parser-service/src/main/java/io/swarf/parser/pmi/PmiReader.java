package io.swarf.parser.pmi;

import io.swarf.parser.ParsedBody;
import io.swarf.parser.RejectedFileException;
import io.swarf.parser.WarningCode;
import io.swarf.parser.Warnings;
import io.swarf.parser.part21.Entity;
import io.swarf.parser.part21.EntityType;
import io.swarf.parser.part21.ExchangeFile;
import io.swarf.parser.pmi.FaceFinder.Found;
import io.swarf.parser.pmi.Requirements.Draft;
import io.swarf.parser.shape.FileShapes;
import io.swarf.parser.shape.LocatedBody;
import io.swarf.schema.Datum;
import io.swarf.schema.Pmi;
import io.swarf.schema.Requirement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gives each body the semantic PMI that applies to it. Graphic annotations are not read. An annotation that cannot be
 * read or tied to a face is reported, and never costs the body.
 */
public final class PmiReader {
    private static final int COST_OF_A_FACE = 64;

    private final ExchangeFile file;
    private final Warnings warnings;
    private final ShapeAspects aspects;
    private final FaceFinder finder;
    private final List<List<Requirement>> requirements = new ArrayList<>();
    private final List<SortedMap<String, Datum>> datums = new ArrayList<>();

    private PmiReader(ExchangeFile file, List<LocatedBody> bodies, Warnings warnings) {
        this.file = file;
        this.warnings = warnings;
        aspects = new ShapeAspects(file, warnings);
        finder = new FaceFinder(bodies);
        for (int i = 0; i < bodies.size(); i++) {
            requirements.add(new ArrayList<>());
            datums.add(new TreeMap<>());
        }
    }

    public static List<ParsedBody> annotate(ExchangeFile file, FileShapes shapes, Warnings warnings) {
        List<LocatedBody> bodies = shapes.bodies();
        if (!bodies.isEmpty() && (hasAny(file) || !shapes.sketches().isEmpty())) {
            return new PmiReader(file, bodies, warnings).read(bodies, shapes.sketches());
        }
        List<ParsedBody> plain = new ArrayList<>();
        for (LocatedBody located : bodies) {
            plain.add(new ParsedBody(located.body(), null));
        }
        return plain;
    }

    /** Most files have no PMI, and should not pay for loading its readers. */
    private static boolean hasAny(ExchangeFile file) {
        return !file.all(
                                EntityType.PROPERTY_DEFINITION,
                                EntityType.MATERIAL_PROPERTY,
                                EntityType.MATERIAL_DESIGNATION,
                                EntityType.MAKE_FROM_USAGE_OPTION,
                                EntityType.DATUM,
                                EntityType.SHAPE_ASPECT,
                                EntityType.DIMENSIONAL_CHARACTERISTIC_REPRESENTATION,
                                EntityType.PLUS_MINUS_TOLERANCE)
                        .isEmpty()
                || !file.all(GeometricTolerances.TYPES).isEmpty();
    }

    private List<ParsedBody> read(List<LocatedBody> bodies, Map<Entity, List<Entity>> sketches) {
        Properties properties = new Properties(aspects);
        GeometricTolerances tolerances = new GeometricTolerances();
        Dimensions dimensions = new Dimensions();
        each(properties::read, Properties.TYPES);
        each(tolerances::note, GeometricTolerances.QUALIFIERS);
        each(dimensions::note, Dimensions.QUALIFIERS);
        each(tolerance -> attach(tolerances.read(tolerance)), GeometricTolerances.TYPES);
        each(size -> attach(dimensions.read(size)), Dimensions.SIZES);
        each(location -> attach(dimensions.read(location)), Dimensions.LOCATIONS);
        each(this::readDatum, EntityType.DATUM, EntityType.COMMON_DATUM);
        for (Draft draft : properties.drafts()) {
            guarded(target -> attach(draft), draft.target());
        }
        TappedHoles tapped = new TappedHoles(aspects, finder, bodies);
        each(tapped::readCallout, TappedHoles.WITH_TEXT);
        sketches.forEach((set, products) -> {
            if (TappedHoles.mayHoldCircles(set)) {
                guarded(curves -> tapped.readCosmetic(curves, products), set);
            }
        });

        List<ParsedBody> annotated = new ArrayList<>();
        for (int i = 0; i < bodies.size(); i++) {
            requirements.get(i).sort(Comparator.comparing(Requirement::getSource));
            String material = properties.materialOf(bodies.get(i).products());
            Pmi pmi = new Pmi(requirements.get(i), new ArrayList<>(datums.get(i).values()), material, tapped.of(i));
            annotated.add(new ParsedBody(bodies.get(i).body(), pmi));
        }
        return annotated;
    }

    private void each(Consumer<Entity> reader, EntityType... types) {
        for (Entity entity : file.all(types)) {
            guarded(reader, entity);
        }
    }

    private void guarded(Consumer<Entity> reader, Entity entity) {
        try {
            reader.accept(entity);
        } catch (RejectedFileException fault) {
            warnings.recover(WarningCode.PMI_UNREADABLE, "The information in #" + entity.id() + " is left out", fault);
        }
    }

    private void attach(@Nullable Draft draft) {
        if (draft == null) {
            return;
        }
        Requirement requirement = draft.requirement();
        boolean isNote = requirement.getKind().equals("NOTE");
        Site site = aspects.siteOf(draft.target());
        Found found = finder.find(site, draft.round());
        if (found.faces().isEmpty() || (isNote && found.allOver())) {
            for (int body : found.faces().isEmpty()
                    ? finder.bodiesOf(site.product())
                    : found.faces().keySet()) {
                add(body, requirement, List.of(), List.of());
            }
            if (!isNote) {
                unattached(requirement.getKind() + " #" + requirement.getSource());
            }
            return;
        }
        if (found.allOver()) {
            Requirements.addModifier(requirement, "ALL_OVER");
        }
        Map<Integer, SortedSet<Integer>> from = Map.of();
        SortedMap<Integer, SortedSet<Integer>> faces = found.faces();
        if (draft.target().isAny(Dimensions.LOCATIONS)) {
            // Each end is found on its own: one may be a face while the other is an edge.
            List<Entity> ends = ShapeAspects.aspectsOf(draft.target());
            from = finder.find(aspects.siteOf(ends.get(0)), false).faces();
            faces = finder.find(aspects.siteOf(ends.get(1)), false).faces();
            for (Map.Entry<Integer, SortedSet<Integer>> end : from.entrySet()) {
                faces.computeIfAbsent(end.getKey(), body -> new TreeSet<>()).addAll(end.getValue());
            }
        }
        for (Map.Entry<Integer, SortedSet<Integer>> ofBody : (faces.isEmpty() ? found.faces() : faces).entrySet()) {
            add(ofBody.getKey(), requirement, ofBody.getValue(), from.getOrDefault(ofBody.getKey(), new TreeSet<>()));
        }
    }

    private void add(int body, Requirement requirement, Collection<Integer> faces, Collection<Integer> from) {
        String text = requirement.getText();
        file.charge((1L + faces.size() + requirement.getDatums().size()) * COST_OF_A_FACE
                + (text == null ? 0 : text.length()));
        Requirement copy = Requirements.copy(requirement);
        copy.setFaces(List.copyOf(faces));
        copy.setFromFaces(List.copyOf(from));
        requirements.get(body).add(copy);
    }

    /** Exporters repeat a datum for each tolerance that uses it, so datums of one label are one. */
    private void readDatum(Entity entity) {
        String label = DatumSystems.labelOf(entity);
        SortedSet<String> targets = new TreeSet<>();
        for (Entity member : aspects.membersOf(entity)) {
            if (ShapeAspects.isTarget(member)) {
                String id = member.attributes(EntityType.DATUM_TARGET, 4).string();
                targets.add(id.startsWith(label) ? id : label + id);
            }
        }
        Site site = aspects.siteOf(entity);
        SortedMap<Integer, SortedSet<Integer>> faces = finder.find(site, true).faces();
        if (faces.isEmpty()) {
            unattached("Datum " + label + " (#" + entity.id() + ")");
        }
        for (int body : faces.isEmpty() ? finder.bodiesOf(site.product()) : faces.keySet()) {
            Datum datum = datums.get(body)
                    .computeIfAbsent(label, key -> new Datum(entity.id(), key, List.of(), List.of(), List.of(), null));
            datum.setFaces(union(datum.getFaces(), faces.getOrDefault(body, new TreeSet<>())));
            datum.setTargets(union(datum.getTargets(), targets));
        }
    }

    private <T extends Comparable<T>> List<T> union(Collection<T> some, Collection<T> others) {
        SortedSet<T> all = new TreeSet<>(some);
        all.addAll(others);
        file.charge((1L + all.size()) * COST_OF_A_FACE);
        return List.copyOf(all);
    }

    private void unattached(String annotation) {
        warnings.add(WarningCode.PMI_UNATTACHED, annotation + " is tied to no face of a body that was read");
    }
}
