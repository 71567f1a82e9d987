package io.swarf.parser.shape;

import io.swarf.parser.ErrorCode;
import io.swarf.parser.RejectedFileException;
import io.swarf.parser.WarningCode;
import io.swarf.parser.Warnings;
import io.swarf.parser.part21.Entity;
import io.swarf.parser.part21.EntityType;
import io.swarf.parser.part21.ExchangeFile;
import java.util.ArrayList;
import java.util.List;

/** Sorts a file's shapes into those that may be bodies and the rest, and says what the rest is. */
final class Inventory {
    private static final String REFERENCED = "those named in its REFERENCE section";

    private static final EntityType[] SOLIDS = {
        EntityType.MANIFOLD_SOLID_BREP, EntityType.BREP_WITH_VOIDS, EntityType.FACETED_BREP
    };
    private static final EntityType[] SURFACE_MODELS = {
        EntityType.SHELL_BASED_SURFACE_MODEL, EntityType.FACE_BASED_SURFACE_MODEL
    };

    private final ExchangeFile file;
    private final boolean hasConstruction;
    private final List<Entity> models = new ArrayList<>();
    private final List<Entity> meshes = new ArrayList<>();
    private final List<Entity> strays = new ArrayList<>();
    private final List<Entity> unlisted = new ArrayList<>();
    private final List<RejectedFileException> faults;

    Inventory(ExchangeFile file, Representations representations) {
        this.file = file;
        hasConstruction = representations.hasConstruction();
        faults = new ArrayList<>(representations.faults());
        for (Entity item : representations.items()) {
            sort(item);
        }
        for (Entity solid : file.all(SOLIDS)) {
            if (representations.of(solid).isEmpty() && !representations.isConstruction(solid)) {
                unlisted.add(solid);
            }
        }
        // Beside an unreadable solid these may be its operands, whose volumes would mislead.
        if (faults.size() == representations.faults().size()) {
            models.addAll(unlisted);
            unlisted.clear();
        }
    }

    private void sort(Entity item) {
        if (isSolid(item) || item.isAny(SURFACE_MODELS)) {
            models.add(item);
        } else if (!item.isAny(
                EntityType.AXIS2_PLACEMENT_3D,
                EntityType.MAPPED_ITEM,
                EntityType.CARTESIAN_TRANSFORMATION_OPERATOR_3D)) {
            String name = item.typeName();
            if (name.contains("TESSELLATED") || name.contains("TRIANGULATED")) {
                meshes.add(item);
            } else if (name.contains("SOLID") || name.equals("BOOLEAN_RESULT")) {
                faults.add(item.fault(
                        ErrorCode.UNSUPPORTED_ENTITY,
                        "is a solid without faces. Export it as a boundary representation"));
            } else if (!name.endsWith("REPRESENTATION_ITEM")) {
                strays.add(item);
            }
        }
    }

    static boolean isSolid(Entity model) {
        return model.isAny(SOLIDS);
    }

    /** Solids and surface models. */
    List<Entity> models() {
        return models;
    }

    /** Why some items that may have been bodies cannot be read. */
    List<RejectedFileException> faults() {
        return faults;
    }

    /** Reports what is left out of a file that has bodies. */
    void reportIgnored(Warnings warnings) {
        if (!strays.isEmpty() || !unlisted.isEmpty() || hasConstruction) {
            List<Entity> examples = strays.isEmpty() ? unlisted : strays;
            warnings.add(
                    WarningCode.CONSTRUCTION_GEOMETRY_IGNORED,
                    "Construction geometry beside the solids is ignored"
                            + (examples.isEmpty()
                                    ? ""
                                    : ", such as " + examples.get(0).label()));
        }
        if (!meshes.isEmpty()) {
            warnings.add(
                    WarningCode.MESH_IGNORED,
                    "Meshes beside the solids are ignored, such as "
                            + meshes.get(0).label());
        }
        if (file.hasReferenceSection()) {
            warnings.add(WarningCode.EXTERNAL_REFERENCES, "Bodies held in other files are not read: " + REFERENCED);
        }
    }

    /** Why a file has no body, where no solid of it is at fault. */
    RejectedFileException refusal(List<RejectedFileException> openSheets) {
        if (file.hasReferenceSection()) {
            return new RejectedFileException(
                    ErrorCode.EXTERNAL_REFERENCES,
                    "The file's bodies are held in external files: " + REFERENCED
                            + ". Give those files, or export the assembly as one file");
        }
        List<Entity> tessellated =
                meshes.isEmpty() ? file.all(EntityType.TESSELLATED_SOLID, EntityType.TESSELLATED_SHELL) : meshes;
        if (!tessellated.isEmpty()) {
            return new RejectedFileException(
                    ErrorCode.MESH_ONLY,
                    "The file holds only a mesh, " + tessellated.get(0)
                            + ", which has no exact surfaces. Export it again with B-rep geometry");
        }
        if (!openSheets.isEmpty()) {
            String others =
                    openSheets.size() > 1 ? ". The file has " + openSheets.size() + " open sheets and no solid" : "";
            return new RejectedFileException(
                    ErrorCode.OPEN_SHELL, openSheets.get(0).getMessage() + others);
        }
        return new RejectedFileException(
                ErrorCode.NO_SOLID,
                strays.isEmpty()
                        ? "The file holds no solid among its " + file.entityCount() + " entities"
                        : "The file holds no solid, only points, curves or loose surfaces such as " + strays.get(0));
    }
}
