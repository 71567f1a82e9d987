package io.swarf.parser.pmi;

import io.swarf.parser.part21.Attributes;
import io.swarf.parser.part21.Entity;
import io.swarf.parser.part21.EntityType;
import io.swarf.parser.pmi.Requirements.Draft;
import io.swarf.parser.shape.Measure;
import io.swarf.parser.shape.Products;
import io.swarf.schema.Requirement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what property definitions say: material, surface texture, semantic notes and where datum targets lie. */
final class Properties {
    static final EntityType[] TYPES = {
        EntityType.PROPERTY_DEFINITION_REPRESENTATION,
        EntityType.SHAPE_DEFINITION_REPRESENTATION,
        EntityType.MATERIAL_DESIGNATION,
        EntityType.MAKE_FROM_USAGE_OPTION
    };

    private static final double MICROMETRES_PER_MILLIMETRE = 1000;

    private final ShapeAspects aspects;
    private final Map<Entity, String> materials = new HashMap<>();
    /** From attributes that are merely named "material"; the standard's own forms go first. */
    private final Map<Entity, String> namedMaterials = new HashMap<>();

    private final Map<Entity, String> removalConditions = new HashMap<>();
    private final List<Draft> drafts = new ArrayList<>();

    Properties(ShapeAspects aspects) {
        this.aspects = aspects;
    }

    @Nullable
    String materialOf(List<Entity> products) {
        for (Entity product : products) {
            String material = materials.getOrDefault(product, namedMaterials.get(product));
            if (material != null) {
                return material;
            }
        }
        return null;
    }

    /** Finishes and notes. */
    List<Draft> drafts() {
        for (Draft draft : drafts) {
            if (draft.requirement().getKind().equals("ROUGHNESS")) {
                Requirements.addModifier(draft.requirement(), removalConditions.getOrDefault(draft.target(), ""));
            }
        }
        return drafts;
    }

    void read(Entity entity) {
        if (entity.is(EntityType.MATERIAL_DESIGNATION)) {
            Attributes attributes = entity.attributes();
            String name = attributes.string();
            for (Entity owner : attributes.references()) {
                setMaterial(materials, owner, name);
            }
        } else if (entity.is(EntityType.MAKE_FROM_USAGE_OPTION)) {
            Attributes attributes = entity.attributes(EntityType.PRODUCT_DEFINITION_RELATIONSHIP, 0)
                    .skip(3);
            setMaterial(materials, attributes.reference(), Products.nameOf(attributes.reference()));
        } else {
            Attributes attributes = entity.attributes(EntityType.PROPERTY_DEFINITION_REPRESENTATION, 0);
            Entity property = attributes.reference();
            if (property.isAny(EntityType.PROPERTY_DEFINITION, EntityType.MATERIAL_PROPERTY)) {
                readProperty(property, attributes.reference());
            }
        }
    }

    private void readProperty(Entity property, Entity representation) {
        Attributes attributes = property.attributes(EntityType.PROPERTY_DEFINITION, 0);
        String name = attributes.string().toLowerCase(Locale.ROOT).replace('_', ' ');
        if (name.contains("validation")) {
            return;
        }
        String description = attributes.string().toLowerCase(Locale.ROOT);
        Entity owner = attributes.reference();
        List<Entity> items = Items.of(representation);
        String subject = name + " " + description + " "
                + representation.attributes(EntityType.REPRESENTATION, 0).string();
        // Before AP242, a shape aspect named its faces through a property.
        items.stream()
                .filter(item -> item.isAny(EntityType.ADVANCED_FACE, EntityType.EDGE_CURVE))
                .forEach(item -> aspects.addItem(owner, item));
        if (ShapeAspects.isTarget(owner)) {
            items.stream()
                    .filter(item -> item.is(EntityType.AXIS2_PLACEMENT_3D))
                    .forEach(item -> aspects.addItem(owner, item));
        } else if (name.equals("semantic text")) {
            readNote(property, owner, items);
        } else if (isTexture(subject.toLowerCase(Locale.ROOT))) {
            readTexture(property, owner, items);
        } else {
            readMaterial(name, subject.toLowerCase(Locale.ROOT).contains("material name"), owner, items);
        }
    }

    private static boolean isTexture(String subject) {
        return subject.contains("surface texture")
                || subject.contains("surface condition")
                || subject.contains("surface finish")
                || subject.contains("roughness");
    }

    private void readMaterial(String property, boolean standard, Entity owner, List<Entity> items) {
        for (Entity item : items) {
            if (!Items.isText(item)) {
                continue;
            }
            if (standard) {
                // The recommended practice puts the material's identifier in the item's name.
                String id = item.attributes(EntityType.REPRESENTATION_ITEM, 0).string();
                boolean isLabel = id.isEmpty() || id.toLowerCase(Locale.ROOT).startsWith("material");
                setMaterial(materials, owner, isLabel ? Items.textOf(item) : id);
            } else if (namesMaterial(property) || namesMaterial(Items.nameOf(item))) {
                setMaterial(namedMaterials, owner, Items.textOf(item));
            }
        }
    }

    private static boolean namesMaterial(String name) {
        return name.equals("material")
                || name.endsWith("\\material")
                || name.equals("ptc material name")
                || name.equals("ptc_material_name");
    }

    private static void setMaterial(Map<Entity, String> byProduct, Entity owner, String material) {
        Entity product = Products.definitionOf(owner);
        if (product != null && !material.isEmpty()) {
            byProduct.putIfAbsent(product, material);
        }
    }

    private void readNote(Entity property, Entity owner, List<Entity> items) {
        List<String> lines = new ArrayList<>();
        for (Entity item : items) {
            if (Items.isText(item)) {
                lines.add(Items.textOf(item));
            }
        }
        String text = String.join(" ", lines).replaceAll(" +", " ").strip();
        if (!text.isEmpty()) {
            Requirement note = Requirements.blank(property, "NOTE");
            note.setText(text);
            drafts.add(new Draft(note, owner, false));
        }
    }

    /** As ISO 10303-1110 maps a texture parameter: a characteristic such as Ra, and its value. */
    private void readTexture(Entity property, Entity owner, List<Entity> items) {
        Requirement roughness = Requirements.blank(property, "ROUGHNESS");
        List<String> texts = new ArrayList<>();
        for (Entity item : items) {
            if (Items.isText(item) && Items.nameOf(item).equals("material removal condition")) {
                removalConditions.put(owner, Requirements.constant(Items.textOf(item)));
            } else if (Items.isText(item)) {
                texts.add(Items.textOf(item));
            } else if (Items.isMeasure(item) && isRoughnessValue(Items.nameOf(item)) && roughness.getValue() == null) {
                Measure measure = Measure.of(item);
                if (measure.dimension() == Measure.Dimension.LENGTH) {
                    roughness.setValue(Requirements.tidy(measure.value() * MICROMETRES_PER_MILLIMETRE));
                }
            }
        }
        String text = String.join(" ", texts).strip();
        roughness.setText(text.isEmpty() ? null : text);
        if (roughness.getValue() != null || !text.isEmpty()) {
            drafts.add(new Draft(roughness, owner, false));
        }
    }

    /** Sampling and evaluation lengths and machining allowances are lengths too. */
    private static boolean isRoughnessValue(String name) {
        return !name.contains("length")
                && !name.contains("allowance")
                && !name.contains("filter")
                && !name.contains("lower");
    }
}
