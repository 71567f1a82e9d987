package io.swarf.parser.pmi;

import io.swarf.parser.part21.Attributes;
import io.swarf.parser.part21.Entity;
import io.swarf.parser.part21.EntityType;
import io.swarf.parser.part21.Nesting;
import io.swarf.schema.Requirement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Reads a tolerance's datums in their order: an AP242 datum system, or AP214's references ranked by precedence. */
final class DatumSystems {
    private static final int SHAPE_ASPECT_ATTRIBUTES = 4;

    private DatumSystems() {}

    static void addTo(Requirement requirement, List<Entity> references) {
        List<Entity> ranked = new ArrayList<>();
        for (Entity reference : references) {
            if (reference.is(EntityType.DATUM_SYSTEM)) {
                for (Entity compartment : reference
                        .attributes(EntityType.DATUM_SYSTEM, SHAPE_ASPECT_ATTRIBUTES)
                        .references()) {
                    Set<String> modifiers = new LinkedHashSet<>();
                    requirement.getDatums().add(label(compartment, modifiers, Nesting.TOP));
                    requirement.getDatumModifiers().add(List.copyOf(modifiers));
                }
            } else {
                ranked.add(reference);
            }
        }
        ranked.sort(Comparator.comparingInt(
                reference -> reference.attributes(EntityType.DATUM_REFERENCE, 0).integer()));
        for (Entity reference : ranked) {
            requirement
                    .getDatums()
                    .add(labelOf(reference
                            .attributes(EntityType.DATUM_REFERENCE, 0)
                            .skip(1)
                            .reference()));
            requirement
                    .getDatumModifiers()
                    .add(
                            reference.is(EntityType.REFERENCED_MODIFIED_DATUM)
                                    ? List.of(modifier(reference
                                            .attributes(EntityType.REFERENCED_MODIFIED_DATUM, 2)
                                            .enumeration()))
                                    : List.of());
        }
    }

    /** AP214's material conditions under their AP242 names. */
    static String modifier(String name) {
        return name.replace("_MATERIAL_CONDITION", "_MATERIAL_REQUIREMENT");
    }

    static String labelOf(Entity datum) {
        if (!datum.isAny(EntityType.DATUM, EntityType.COMMON_DATUM)) {
            throw datum.unexpected("a datum");
        }
        return datum.attributes(EntityType.DATUM, SHAPE_ASPECT_ATTRIBUTES).string();
    }

    /** A compartment names one datum, or the elements of a common one. */
    private static String label(Entity reference, Set<String> modifiers, Nesting nesting) {
        if (!reference.isAny(EntityType.DATUM_REFERENCE_COMPARTMENT, EntityType.DATUM_REFERENCE_ELEMENT)) {
            return labelOf(reference);
        }
        Attributes attributes = reference.attributes(EntityType.GENERAL_DATUM_REFERENCE, SHAPE_ASPECT_ATTRIBUTES);
        List<String> labels = new ArrayList<>();
        for (Entity base : attributes.references()) {
            labels.add(label(base, modifiers, nesting.enter(reference)));
        }
        if (!attributes.takeUnset()) {
            attributes.open();
            while (attributes.more()) {
                modifiers.add(modifier(attributes));
            }
        }
        return String.join("-", labels);
    }

    private static String modifier(Attributes list) {
        if (list.atReference()) {
            Attributes valued = list.reference()
                    .require(EntityType.DATUM_REFERENCE_MODIFIER_WITH_VALUE)
                    .attributes();
            return valued.enumeration() + " " + Requirements.valueOf(valued.reference());
        }
        if (!list.atTyped()) {
            return list.enumeration();
        }
        list.openTyped();
        String name = list.enumeration();
        list.close();
        return name;
    }
}
