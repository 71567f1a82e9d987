package io.swarf.parser.pmi;

import io.swarf.parser.part21.Attributes;
import io.swarf.parser.part21.Entity;
import io.swarf.parser.part21.EntityType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The named values that a representation of a dimension or property lists. */
final class Items {
    private Items() {}

    /** The items, with those of compound items in their place. */
    static List<Entity> of(Entity representation) {
        List<Entity> items = new ArrayList<>();
        for (Entity item :
                representation.attributes(EntityType.REPRESENTATION, 0).skip(1).references()) {
            if (item.is(EntityType.COMPOUND_REPRESENTATION_ITEM)) {
                items.addAll(item.attributes(EntityType.COMPOUND_REPRESENTATION_ITEM, 1)
                        .references());
            } else {
                items.add(item);
            }
        }
        return items;
    }

    /** In lower case. */
    static String nameOf(Entity item) {
        Attributes attributes = item.attributes(EntityType.REPRESENTATION_ITEM, 0);
        return attributes.string().toLowerCase(Locale.ROOT);
    }

    static boolean isMeasure(Entity item) {
        return item.is(EntityType.MEASURE_REPRESENTATION_ITEM);
    }

    static boolean isText(Entity item) {
        return item.is(EntityType.DESCRIPTIVE_REPRESENTATION_ITEM);
    }

    static String textOf(Entity item) {
        return item.attributes(EntityType.DESCRIPTIVE_REPRESENTATION_ITEM, 1).string();
    }
}
