package io.swarf.parser.shape;

import io.swarf.parser.part21.Attributes;
import io.swarf.parser.part21.Entity;
import io.swarf.parser.part21.EntityType;
import io.swarf.parser.part21.Nesting;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads what single product definitions say. */
public final class Products {
    private Products() {}

    /** The product definition that a property, a shape or a shape aspect belongs to; null for any other owner. */
    public static @Nullable Entity definitionOf(Entity owned) {
        Entity entity = owned;
        Nesting nesting = Nesting.TOP;
        while (!isDefinition(entity)) {
            nesting = nesting.enter(entity);
            if (entity.isAny(EntityType.PROPERTY_DEFINITION, EntityType.PRODUCT_DEFINITION_SHAPE)) {
                entity = entity.attributes(EntityType.PROPERTY_DEFINITION, 0)
                        .skip(2)
                        .reference();
            } else if (entity.is(EntityType.SHAPE_ASPECT)) {
                entity = entity.attributes(EntityType.SHAPE_ASPECT, 0).skip(2).reference();
            } else {
                return null;
            }
        }
        return entity;
    }

    public static boolean isDefinition(Entity entity) {
        return entity.isAny(EntityType.PRODUCT_DEFINITION, EntityType.PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS);
    }

    /** The product's name or, where that says nothing, its identifier; else empty. */
    public static String nameOf(Entity definition) {
        Entity formation =
                definition.attributes(EntityType.PRODUCT_DEFINITION, 0).skip(2).reference();
        Attributes product = formation.attributes().skip(2).reference().attributes();
        String id = meaningful(product.string());
        String name = meaningful(product.string());
        return name.isEmpty() ? id : name;
    }

    /** Empty for the placeholders that exporters write where there is no name. */
    static String meaningful(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "none", "unknown", "unnamed", "null", "$" -> "";
            default -> name;
        };
    }
}
