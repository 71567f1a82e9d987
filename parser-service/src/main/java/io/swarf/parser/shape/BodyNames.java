package io.swarf.parser.shape;

import io.swarf.parser.RejectedFileException;
import io.swarf.parser.WarningCode;
import io.swarf.parser.Warnings;
import io.swarf.parser.part21.Entity;
import io.swarf.parser.part21.EntityType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Names bodies as a planner knows them. A product's only solid takes the product's name, since CAD systems name a solid
 * after its last feature. Several solids of one product keep their own, after the product's in an assembly.
 */
final class BodyNames {
    private static final String TRANSLATOR_DEFAULT = "Open CASCADE STEP translator";

    private final Map<Entity, Integer> solidsByProduct = new HashMap<>();
    private final Warnings warnings;

    BodyNames(Warnings warnings) {
        this.warnings = warnings;
    }

    /** To be called for every model before any is named. */
    void count(Entity model, List<Entity> products) {
        if (!products.isEmpty()) {
            int solids = solidsByProduct.getOrDefault(products.get(0), 0);
            solidsByProduct.put(products.get(0), solids + (Inventory.isSolid(model) ? 1 : 0));
        }
    }

    String of(Entity model, List<Entity> products) {
        String own = Products.meaningful(
                model.attributes(EntityType.REPRESENTATION_ITEM, 0).string());
        String product = products.isEmpty() ? "" : productName(products.get(0));
        if (own.isEmpty() || own.equals(product)) {
            return product;
        }
        if (product.isEmpty() || product.startsWith(TRANSLATOR_DEFAULT)) {
            return own;
        }
        if (solidsByProduct.getOrDefault(products.get(0), 0) <= 1) {
            return product;
        }
        return solidsByProduct.size() == 1 ? own : product + " / " + own;
    }

    private String productName(Entity definition) {
        try {
            return Products.nameOf(definition);
        } catch (RejectedFileException fault) {
            warnings.recover(WarningCode.STRUCTURE_UNREADABLE, "Names or quantities may be wrong", fault);
            return "";
        }
    }
}
