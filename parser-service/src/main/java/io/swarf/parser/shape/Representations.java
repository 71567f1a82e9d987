package io.swarf.parser.shape;

import io.swarf.parser.RejectedFileException;
import io.swarf.parser.part21.Attributes;
import io.swarf.parser.part21.Entity;
import io.swarf.parser.part21.EntityType;
import io.swarf.parser.part21.ExchangeFile;
import io.swarf.parser.part21.MultiMaps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which shape representations list each item, read once. Drawings and validation properties are not shapes. */
final class Representations {
    private static final int MOST_FAULTS_KEPT = 1000;

    private final Map<Entity, List<Entity>> byItem = new HashMap<>();
    private final Set<Entity> construction = new HashSet<>();
    private final List<RejectedFileException> faults = new ArrayList<>();

    Representations(ExchangeFile file) {
        for (Entity representation : file.all(
                EntityType.SHAPE_REPRESENTATION,
                EntityType.ADVANCED_BREP_SHAPE_REPRESENTATION,
                EntityType.ELEMENTARY_BREP_SHAPE_REPRESENTATION,
                EntityType.FACETED_BREP_SHAPE_REPRESENTATION,
                EntityType.MANIFOLD_SURFACE_SHAPE_REPRESENTATION,
                EntityType.NON_MANIFOLD_SURFACE_SHAPE_REPRESENTATION,
                EntityType.GEOMETRICALLY_BOUNDED_SURFACE_SHAPE_REPRESENTATION,
                EntityType.GEOMETRICALLY_BOUNDED_WIREFRAME_SHAPE_REPRESENTATION,
                EntityType.EDGE_BASED_WIREFRAME_SHAPE_REPRESENTATION,
                EntityType.SHELL_BASED_WIREFRAME_SHAPE_REPRESENTATION,
                EntityType.TESSELLATED_SHAPE_REPRESENTATION,
                EntityType.CSG_SHAPE_REPRESENTATION,
                EntityType.CONSTRUCTIVE_GEOMETRY_REPRESENTATION)) {
            try {
                readItems(representation);
            } catch (RejectedFileException fault) {
                keep(fault);
            }
        }
    }

    private void readItems(Entity representation) {
        boolean isConstruction = representation.is(EntityType.CONSTRUCTIVE_GEOMETRY_REPRESENTATION);
        Attributes items =
                representation.attributes(EntityType.REPRESENTATION, 0).skip(1);
        if (items.takeUnset()) {
            return;
        }
        items.open();
        while (items.more()) {
            int id = items.referenceId();
            try {
                Entity item = items.resolve(id);
                if (isConstruction) {
                    construction.add(item);
                } else {
                    MultiMaps.add(byItem, item, representation);
                }
            } catch (RejectedFileException dangling) {
                keep(dangling);
            }
        }
    }

    private void keep(RejectedFileException fault) {
        if (fault.isFatal()) {
            throw fault;
        }
        if (faults.size() < MOST_FAULTS_KEPT) {
            faults.add(fault);
        }
    }

    /** The representations that list an item, in the order of their numbers; construction geometry aside. */
    List<Entity> of(Entity item) {
        return MultiMaps.get(byItem, item);
    }

    /** Every listed item, in the order of their numbers; construction geometry aside. */
    List<Entity> items() {
        List<Entity> items = new ArrayList<>(byItem.keySet());
        Collections.sort(items);
        return items;
    }

    boolean isConstruction(Entity item) {
        return construction.contains(item) && !byItem.containsKey(item);
    }

    boolean hasConstruction() {
        return !construction.isEmpty();
    }

    /** Items that could not be read. Any of them may have been a body. */
    List<RejectedFileException> faults() {
        return faults;
    }
}
