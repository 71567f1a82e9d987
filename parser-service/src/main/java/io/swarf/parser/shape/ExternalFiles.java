package io.swarf.parser.shape;

import io.swarf.parser.RejectedFileException;
import io.swarf.parser.WarningCode;
import io.swarf.parser.Warnings;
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
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The model files that an assembly names, with how often each occurs. AP203 lists a document with its product
 * definition. AP214 and AP242 assign it by a document reference, directly or through a product that stands for the
 * document, and may give its location in an external identification.
 */
public final class ExternalFiles {
    /** STEP's own, and those of formats that assemblies are known to refer to. */
    private static final List<String> MODEL_EXTENSIONS =
            List.of(".stp", ".step", ".p21", ".stpz", ".stpx", ".jt", ".catpart", ".prt", ".sldprt", ".ipt", ".x_t");

    private final Map<Entity, String> names = new TreeMap<>();
    private final Map<Entity, List<Entity>> users = new HashMap<>();

    /** For a document, the product version that stands for it; and for that version, its files. */
    private final Map<Entity, Entity> versions = new HashMap<>();

    private final Map<Entity, List<Entity>> filesOfVersions = new HashMap<>();

    private ExternalFiles() {}

    /** A product that has a body in this file needs no other. Beside bodies, a file that no product uses counts 0. */
    static SortedMap<String, Integer> of(
            ExchangeFile file, ProductStructure structure, List<LocatedBody> bodies, Warnings warnings) {
        List<Entity> documents = file.all(EntityType.DOCUMENT, EntityType.DOCUMENT_FILE);
        if (documents.isEmpty()) {
            return Collections.emptySortedMap();
        }
        ExternalFiles external = new ExternalFiles();
        List<Entity> statements = new ArrayList<>(documents);
        statements.addAll(file.all(
                EntityType.APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT,
                EntityType.APPLIED_DOCUMENT_REFERENCE,
                EntityType.DOCUMENT_PRODUCT_EQUIVALENCE,
                EntityType.PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS));
        for (Entity statement : statements) {
            try {
                external.read(statement);
            } catch (RejectedFileException fault) {
                warnings.recover(WarningCode.STRUCTURE_UNREADABLE, "A reference to another file may be lost", fault);
            }
        }
        return external.counted(structure, bodies);
    }

    private void read(Entity statement) {
        if (statement.isComplex()) {
            return;
        }
        Attributes attributes = statement.attributes();
        switch (statement.type()) {
            case APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT -> readLocation(attributes);
            case APPLIED_DOCUMENT_REFERENCE -> {
                Entity document = attributes.reference();
                attributes.skip(1).references().forEach(product -> MultiMaps.add(users, document, product));
            }
            case DOCUMENT_PRODUCT_EQUIVALENCE -> versions.put(attributes.skip(2).reference(), attributes.reference());
            case PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS -> {
                Entity version = attributes.skip(2).reference();
                for (Entity document : attributes.skip(1).references()) {
                    MultiMaps.add(users, document, statement);
                    MultiMaps.add(filesOfVersions, version, document);
                }
            }
            default -> {
                // The name stands in the document's id or, from some exporters, in its name.
                for (int i = 0; i < 2 && attributes.atString() && !names.containsKey(statement); i++) {
                    nameIfModel(statement, attributes.string());
                }
            }
        }
    }

    /** The source is empty, the file itself, or the folder of the file that the id names. */
    private void readLocation(Attributes attributes) {
        String id = attributes.string();
        Attributes source = attributes.skip(1).reference().attributes();
        if (source.atTyped()) {
            source.openTyped();
        }
        String location = source.string();
        for (Entity document : attributes.references()) {
            boolean isFolder = location.endsWith("/") || location.endsWith("\\");
            nameIfModel(document, isFolder ? location + id : isModel(id) ? id : location);
        }
    }

    private void nameIfModel(Entity document, String name) {
        if (isModel(name)) {
            names.put(document, name);
        }
    }

    private static boolean isModel(String name) {
        return MODEL_EXTENSIONS.contains(
                name.substring(Math.max(0, name.lastIndexOf('.'))).toLowerCase(Locale.ROOT));
    }

    private SortedMap<String, Integer> counted(ProductStructure structure, List<LocatedBody> bodies) {
        Set<Entity> standIns = new HashSet<>();
        versions.forEach((document, version) -> {
            for (Entity file : MultiMaps.get(filesOfVersions, version)) {
                file.file()
                        .charge(MultiMaps.get(users, document).size()
                                + MultiMaps.get(users, file).size());
                standIns.addAll(MultiMaps.get(users, file).stream()
                        .filter(user -> isDefinitionOf(user, version))
                        .toList());
                List.copyOf(MultiMaps.get(users, document)).forEach(product -> MultiMaps.add(users, file, product));
            }
        });
        SortedMap<String, Set<Entity>> products = new TreeMap<>();
        names.forEach((document, name) -> products.computeIfAbsent(name, key -> new HashSet<>())
                .addAll(MultiMaps.get(users, document).stream()
                        .filter(user -> Products.isDefinition(user) && !standIns.contains(user))
                        .toList()));
        Set<Entity> present = new HashSet<>();
        bodies.forEach(body -> present.addAll(body.products()));
        SortedMap<String, Integer> counts = new TreeMap<>();
        products.forEach((name, using) -> {
            long count = using.isEmpty() && bodies.isEmpty() ? 1 : 0;
            for (Entity product : using) {
                count += present.contains(product) ? 0 : structure.quantityOf(product);
            }
            if (count > 0 || using.isEmpty()) {
                counts.put(name, (int) Math.min(count, Integer.MAX_VALUE));
            }
        });
        return counts;
    }

    private static boolean isDefinitionOf(Entity product, Entity version) {
        return product.type() == EntityType.PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS
                && product.attributes().skip(2).reference().equals(version);
    }
}
