package io.swarf.parser.colour;

import io.swarf.parser.ReadLimits;
import io.swarf.parser.container.StepText;
import io.swarf.parser.part21.Attributes;
import io.swarf.parser.part21.Entity;
import io.swarf.parser.part21.EntityType;
import io.swarf.parser.part21.ExchangeFile;
import io.swarf.parser.part21.TextEdit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A STEP file with faces coloured, named and put on layers, for CAM systems that select by those.
 *
 * <p>Of the old text only the faces' names and the styles of faces that had one are changed; all else is added at the
 * end. Where a body has a style of its own, its faces' styles override that one. Linear in the file.
 */
public final class ColouredStep {
    private final TextEdit edit;
    private final Map<Integer, Entity> faces = new HashMap<>();
    private final Map<Integer, List<Entity>> stylesOfItem = new HashMap<>();
    private final Map<Integer, String> styleOfColour = new HashMap<>();
    private final Map<Integer, Integer> contextOfItem = new LinkedHashMap<>();
    private final Map<Integer, List<String>> newStylesOfBody = new LinkedHashMap<>();

    private ColouredStep(ExchangeFile file) {
        edit = new TextEdit(file);
        for (Entity face : file.all(EntityType.ADVANCED_FACE, EntityType.FACE_SURFACE, EntityType.FACE)) {
            faces.put(face.id(), face);
        }
        for (Entity styled : file.all(EntityType.STYLED_ITEM, EntityType.OVER_RIDING_STYLED_ITEM)) {
            Attributes item = styled.attributes(EntityType.STYLED_ITEM, 1).skip(1);
            if (item.atReference()) {
                stylesOfItem
                        .computeIfAbsent(item.referenceId(), unused -> new ArrayList<>())
                        .add(styled);
            }
        }
        for (Entity shape : file.all(
                EntityType.ADVANCED_BREP_SHAPE_REPRESENTATION,
                EntityType.ELEMENTARY_BREP_SHAPE_REPRESENTATION,
                EntityType.FACETED_BREP_SHAPE_REPRESENTATION,
                EntityType.MANIFOLD_SURFACE_SHAPE_REPRESENTATION,
                EntityType.SHAPE_REPRESENTATION)) {
            readContext(shape);
        }
    }

    /** The plain text of a file that the parser has read, with each group's faces marked. No face is in two groups. */
    public static byte[] of(byte[] file, ReadLimits limits, List<FaceGroup> groups) {
        ColouredStep step = new ColouredStep(ExchangeFile.index(StepText.of(file, limits), limits));
        groups.forEach(step::mark);
        step.newStylesOfBody.forEach(step::present);
        // The first edition of AP203 has no colours of its own.
        step.edit.extendSchema("CONFIG_CONTROL_DESIGN", "SHAPE_APPEARANCE_LAYER_MIM");
        return step.edit.bytes();
    }

    private void readContext(Entity shape) {
        Attributes context = shape.attributes(EntityType.REPRESENTATION, 0).skip(2);
        Attributes items = shape.attributes(EntityType.REPRESENTATION, 0).skip(1);
        if (context.atReference() && items.atList()) {
            int id = context.referenceId();
            items.open();
            while (items.more()) {
                contextOfItem.putIfAbsent(items.referenceId(), id);
            }
        }
    }

    private void mark(FaceGroup group) {
        String name = TextEdit.quoted(group.name());
        List<String> members = new ArrayList<>();
        for (int id : group.faces()) {
            Entity face = faces.get(id);
            if (face != null) {
                edit.replace(face.attributes(EntityType.REPRESENTATION_ITEM, 0), name);
                paint(id, group);
                members.add("#" + id);
            }
        }
        if (!members.isEmpty()) {
            edit.add("PRESENTATION_LAYER_ASSIGNMENT(" + name + ",''," + list(members) + ")");
        }
    }

    private void paint(int face, FaceGroup group) {
        String styles = "(" + styleOfColour.computeIfAbsent(group.colour(), this::style) + ")";
        List<Entity> old = stylesOfItem.get(face);
        if (old != null) {
            old.forEach(styled -> edit.replace(styled.attributes(EntityType.STYLED_ITEM, 1), styles));
            return;
        }
        List<Entity> ofBody = stylesOfItem.get(group.body());
        String values = "('color'," + styles + ",#" + face;
        String styled = ofBody == null
                ? edit.add("STYLED_ITEM" + values + ")")
                : edit.add("OVER_RIDING_STYLED_ITEM" + values + ",#"
                        + ofBody.get(0).id() + ")");
        newStylesOfBody
                .computeIfAbsent(group.body(), unused -> new ArrayList<>())
                .add(styled);
    }

    private String style(int colour) {
        String rgb = edit.add(String.format(
                Locale.ROOT,
                "COLOUR_RGB('',%.6f,%.6f,%.6f)",
                (colour >> 16 & 0xFF) / 255.0,
                (colour >> 8 & 0xFF) / 255.0,
                (colour & 0xFF) / 255.0));
        String fill = edit.add("FILL_AREA_STYLE('',(" + edit.add("FILL_AREA_STYLE_COLOUR(''," + rgb + ")") + "))");
        String side = edit.add("SURFACE_SIDE_STYLE('',(" + edit.add("SURFACE_STYLE_FILL_AREA(" + fill + ")") + "))");
        return edit.add(
                "PRESENTATION_STYLE_ASSIGNMENT((" + edit.add("SURFACE_STYLE_USAGE(.BOTH.," + side + ")") + "))");
    }

    /** Readers find styles through a presentation, which lies in the body's own space. */
    private void present(int body, List<String> styled) {
        Integer context = contextOfItem.get(body);
        if (context == null) {
            context = contextOfItem.values().stream().findFirst().orElse(null);
        }
        String space = context == null ? edit.add("GEOMETRIC_REPRESENTATION_CONTEXT('','',3)") : "#" + context;
        edit.add("MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION(''," + list(styled) + "," + space + ")");
    }

    private static String list(List<String> references) {
        return "(" + String.join(",\n", references) + ")";
    }
}
