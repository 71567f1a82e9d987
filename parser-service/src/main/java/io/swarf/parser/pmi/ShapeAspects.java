package io.swarf.parser.pmi;

import io.swarf.parser.RejectedFileException;
import io.swarf.parser.WarningCode;
import io.swarf.parser.Warnings;
import io.swarf.parser.part21.Attributes;
import io.swarf.parser.part21.Entity;
import io.swarf.parser.part21.EntityType;
import io.swarf.parser.part21.ExchangeFile;
import io.swarf.parser.part21.MultiMaps;
import io.swarf.parser.shape.Products;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Follows an annotation's target down to geometry: from a dimension to its features, from a pattern or composite to its
 * members, from a datum to its features and targets, and from each of those to the items it names.
 */
final class ShapeAspects {
    private static final int COST_OF_A_LINK = 16;

    private final ExchangeFile file;
    private final Map<Entity, List<Entity>> items = new HashMap<>();
    private final Map<Entity, List<Entity>> members = new HashMap<>();
    private final Map<Entity, List<Entity>> groups = new HashMap<>();

    ShapeAspects(ExchangeFile file, Warnings warnings) {
        this.file = file;
        for (Entity link : file.all(
                EntityType.GEOMETRIC_ITEM_SPECIFIC_USAGE,
                EntityType.ITEM_IDENTIFIED_REPRESENTATION_USAGE,
                EntityType.SHAPE_ASPECT_RELATIONSHIP,
                EntityType.SHAPE_ASPECT_DERIVING_RELATIONSHIP,
                EntityType.FEATURE_FOR_DATUM_TARGET_RELATIONSHIP)) {
            try {
                read(link);
            } catch (RejectedFileException fault) {
                warnings.recover(WarningCode.PMI_UNREADABLE, "An annotation may lack faces", fault);
            }
        }
    }

    private void read(Entity link) {
        if (link.isAny(EntityType.GEOMETRIC_ITEM_SPECIFIC_USAGE, EntityType.ITEM_IDENTIFIED_REPRESENTATION_USAGE)) {
            Attributes attributes = link.attributes(EntityType.ITEM_IDENTIFIED_REPRESENTATION_USAGE, 0)
                    .skip(2);
            Entity aspect = attributes.reference();
            for (Entity item : attributes.skip(1).references()) {
                MultiMaps.add(items, aspect, item);
            }
            return;
        }
        if (link.isAny(Dimensions.LOCATIONS)) {
            return;
        }
        Attributes attributes =
                link.attributes(EntityType.SHAPE_ASPECT_RELATIONSHIP, 0).skip(2);
        Entity relating = attributes.reference();
        Entity related = attributes.reference();
        // A datum or a target is established by what relates to it; elsewhere the relating aspect is the whole.
        boolean establishes = rank(related) > rank(relating);
        MultiMaps.add(members, establishes ? related : relating, establishes ? relating : related);
        if (rank(related) == 0 && rank(relating) == 0) {
            MultiMaps.add(groups, related, relating);
        }
    }

    private static int rank(Entity aspect) {
        if (aspect.isAny(EntityType.DATUM, EntityType.COMMON_DATUM)) {
            return 2;
        }
        return isTarget(aspect) ? 1 : 0;
    }

    static boolean isTarget(Entity aspect) {
        return aspect.isAny(EntityType.DATUM_TARGET, EntityType.PLACED_DATUM_TARGET_FEATURE);
    }

    /** Adds geometry that a property gives an aspect, such as a datum target's placement. */
    void addItem(Entity aspect, Entity item) {
        MultiMaps.add(items, aspect, item);
    }

    List<Entity> membersOf(Entity aspect) {
        return linked(members, aspect);
    }

    Site siteOf(Entity target) {
        if (Products.isDefinition(target) || target.is(EntityType.PRODUCT_DEFINITION_SHAPE)) {
            return new Site(List.of(), Products.definitionOf(target), true);
        }
        List<Entity> aspects = aspectsOf(target);
        SortedSet<Entity> found = new TreeSet<>();
        Set<Entity> seen = new HashSet<>(aspects);
        Deque<Entity> open = new ArrayDeque<>(aspects);
        while (!open.isEmpty()) {
            Entity aspect = open.remove();
            found.addAll(linked(items, aspect));
            for (Entity member : linked(members, aspect)) {
                if (seen.add(member)) {
                    open.add(member);
                }
            }
        }
        if (found.isEmpty()) {
            found.addAll(linked(items, target));
            // Some exporters relate members to their group, and not the group to its members.
            for (Entity member : linked(groups, aspects.get(0))) {
                found.addAll(linked(items, member));
            }
        }
        return new Site(List.copyOf(found), productOf(aspects.get(0)), false);
    }

    /** The shape aspect itself, or the one or two that a dimension measures. */
    static List<Entity> aspectsOf(Entity target) {
        List<Entity> aspects = new ArrayList<>();
        if (target.isAny(Dimensions.LOCATIONS)) {
            Attributes attributes =
                    target.attributes(EntityType.SHAPE_ASPECT_RELATIONSHIP, 0).skip(2);
            aspects.add(attributes.reference());
            aspects.add(attributes.reference());
        } else if (target.isAny(Dimensions.SIZES)) {
            aspects.add(Dimensions.sizeAttributes(target).reference());
        } else {
            aspects.add(target);
        }
        return aspects;
    }

    private static @Nullable Entity productOf(Entity aspect) {
        return Products.definitionOf(
                aspect.attributes(EntityType.SHAPE_ASPECT, 0).skip(2).reference());
    }

    private List<Entity> linked(Map<Entity, List<Entity>> links, Entity from) {
        List<Entity> targets = MultiMaps.get(links, from);
        file.charge((1L + targets.size()) * COST_OF_A_LINK);
        return targets;
    }
}
