package io.swarf.parser.shape;

import io.swarf.parser.ErrorCode;
import io.swarf.parser.RejectedFileException;
import io.swarf.parser.WarningCode;
import io.swarf.parser.Warnings;
import io.swarf.parser.part21.Attributes;
import io.swarf.parser.part21.Entity;
import io.swarf.parser.part21.EntityType;
import io.swarf.parser.part21.ExchangeFile;
import io.swarf.parser.part21.MultiMaps;
import io.swarf.parser.part21.Nesting;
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

/**
 * Which products a representation belongs to, and how often it occurs. Occurrences are counted through assembly usages
 * or, where a product has none, through mapped items and placed representations: exporters often write both for one
 * occurrence. Counts are memoised, so the cost is linear however many occurrences there are.
 */
final class ProductStructure {
    private static final int COST_OF_A_LINK = 16;

    private record Usage(Entity assembly, int times) {}

    private final ExchangeFile file;
    private final Representations representations;
    private final Warnings warnings;

    private final Map<Entity, List<Entity>> productsByRepresentation = new HashMap<>();
    private final Map<Entity, List<Usage>> usagesByProduct = new HashMap<>();
    private final Map<Entity, List<Entity>> hostsByRepresentation = new HashMap<>();
    /** Representations that are parts of one shape, related without a placement. */
    private final Map<Entity, List<Entity>> companions = new HashMap<>();
    /** For each representation, those that a product or a placement names and whose shape it is part of. */
    private final Map<Entity, List<Entity>> heads = new HashMap<>();

    private final Set<Entity> usagePlacements = new HashSet<>();
    private final Map<Entity, Integer> counts = new HashMap<>();

    ProductStructure(ExchangeFile file, Representations representations, Warnings warnings) {
        this.file = file;
        this.representations = representations;
        this.warnings = warnings;
        readAll(file.all(EntityType.CONTEXT_DEPENDENT_SHAPE_REPRESENTATION));
        readAll(file.all(
                EntityType.SHAPE_DEFINITION_REPRESENTATION,
                EntityType.NEXT_ASSEMBLY_USAGE_OCCURRENCE,
                EntityType.QUANTIFIED_ASSEMBLY_COMPONENT_USAGE,
                EntityType.SHAPE_REPRESENTATION_RELATIONSHIP,
                EntityType.REPRESENTATION_RELATIONSHIP,
                EntityType.REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION,
                EntityType.MAPPED_ITEM));
        SortedSet<Entity> named = new TreeSet<>(productsByRepresentation.keySet());
        named.addAll(hostsByRepresentation.keySet());
        for (Entity head : named) {
            spreadFrom(head);
        }
    }

    /** The product definitions whose shape these representations are part of, in the order of their numbers. */
    List<Entity> products(List<Entity> holders) {
        SortedSet<Entity> products = new TreeSet<>();
        List<Entity> level = holders;
        for (int depth = 0;
                products.isEmpty() && !level.isEmpty() && depth <= file.limits().maxNesting();
                depth++) {
            SortedSet<Entity> hosts = new TreeSet<>();
            for (Entity head : headsOf(level)) {
                products.addAll(linked(productsByRepresentation, head));
                hosts.addAll(linked(hostsByRepresentation, head));
            }
            level = new ArrayList<>(hosts);
        }
        return List.copyOf(products);
    }

    /** How often an item listed by these representations occurs in the whole file. */
    int quantity(List<Entity> holders) {
        return occurrences(holders, Nesting.TOP);
    }

    /** How often a product definition occurs in the whole file. */
    int quantityOf(Entity product) {
        return count(product, Nesting.TOP);
    }

    private int occurrences(List<Entity> holders, Nesting nesting) {
        SortedSet<Entity> shape = headsOf(holders);
        SortedSet<Entity> products = new TreeSet<>();
        for (Entity head : shape) {
            products.addAll(linked(productsByRepresentation, head));
        }
        long total = 0;
        for (Entity product : products) {
            if (usagesByProduct.containsKey(product)) {
                total = bounded(total + count(product, nesting), product);
            }
        }
        if (total == 0) {
            for (Entity head : shape) {
                for (Entity host : linked(hostsByRepresentation, head)) {
                    total = bounded(total + count(host, nesting), head);
                }
            }
        }
        return (int) Math.max(1, total);
    }

    private int count(Entity productOrRepresentation, Nesting outer) {
        Integer known = counts.get(productOrRepresentation);
        if (known != null) {
            return known;
        }
        Nesting nesting = outer.enter(productOrRepresentation);
        long total = 0;
        if (Products.isDefinition(productOrRepresentation)) {
            for (Usage usage : linked(usagesByProduct, productOrRepresentation)) {
                long occurrences = (long) usage.times() * count(usage.assembly(), nesting);
                total = bounded(total + occurrences, productOrRepresentation);
            }
        } else {
            total = occurrences(List.of(productOrRepresentation), nesting);
        }
        int count = (int) Math.max(1, total);
        counts.put(productOrRepresentation, count);
        return count;
    }

    private static long bounded(long count, Entity counted) {
        if (count > Integer.MAX_VALUE) {
            throw counted.fault(ErrorCode.TOO_COMPLEX, "occurs more than " + Integer.MAX_VALUE + " times");
        }
        return count;
    }

    /** The representations that a product or a placement names, and whose shape these are part of. */
    SortedSet<Entity> headsOf(List<Entity> holders) {
        SortedSet<Entity> found = new TreeSet<>();
        for (Entity holder : holders) {
            found.addAll(linked(heads, holder));
        }
        return found;
    }

    private void spreadFrom(Entity head) {
        Set<Entity> seen = new HashSet<>(List.of(head));
        Deque<Entity> open = new ArrayDeque<>(seen);
        while (!open.isEmpty()) {
            Entity representation = open.remove();
            MultiMaps.add(heads, representation, head);
            for (Entity companion : linked(companions, representation)) {
                if (!productsByRepresentation.containsKey(companion) && seen.add(companion)) {
                    open.add(companion);
                }
            }
        }
    }

    private <V> List<V> linked(Map<Entity, List<V>> links, Entity from) {
        List<V> targets = MultiMaps.get(links, from);
        file.charge((1L + targets.size()) * COST_OF_A_LINK);
        return targets;
    }

    private void readAll(List<Entity> links) {
        for (Entity link : links) {
            try {
                read(link);
            } catch (RejectedFileException fault) {
                warnings.recover(WarningCode.STRUCTURE_UNREADABLE, "Names or quantities may be wrong", fault);
            }
        }
    }

    private void read(Entity link) {
        if (link.is(EntityType.CONTEXT_DEPENDENT_SHAPE_REPRESENTATION)) {
            usagePlacements.add(link.attributes().reference());
        } else if (link.is(EntityType.SHAPE_DEFINITION_REPRESENTATION)) {
            Attributes attributes = link.attributes(EntityType.PROPERTY_DEFINITION_REPRESENTATION, 0);
            Entity product = Products.definitionOf(attributes.reference());
            if (product != null) {
                MultiMaps.add(productsByRepresentation, attributes.reference(), product);
            }
        } else if (link.is(EntityType.MAPPED_ITEM)) {
            readMappedItem(link);
        } else if (link.isAny(
                EntityType.NEXT_ASSEMBLY_USAGE_OCCURRENCE, EntityType.QUANTIFIED_ASSEMBLY_COMPONENT_USAGE)) {
            readUsage(link);
        } else if (!usagePlacements.contains(link)) {
            readRelationship(link);
        }
    }

    private void readUsage(Entity usage) {
        Attributes attributes =
                usage.attributes(EntityType.PRODUCT_DEFINITION_RELATIONSHIP, 0).skip(3);
        Entity assembly = attributes.reference();
        Entity component = attributes.reference();
        double times = usage.is(EntityType.QUANTIFIED_ASSEMBLY_COMPONENT_USAGE)
                ? Measure.of(usage.attributes(EntityType.QUANTIFIED_ASSEMBLY_COMPONENT_USAGE, 6)
                                .reference())
                        .value()
                : 1;
        if (times < 1 || times != (int) times) {
            throw usage.fault(ErrorCode.UNSUPPORTED_ENTITY, "has a quantity that is not a count");
        }
        MultiMaps.add(usagesByProduct, component, new Usage(assembly, (int) times));
    }

    private void readRelationship(Entity relationship) {
        Attributes attributes = relationship
                .attributes(EntityType.REPRESENTATION_RELATIONSHIP, 0)
                .skip(2);
        Entity first = attributes.reference();
        Entity second = attributes.reference();
        if (relationship.is(EntityType.REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION)) {
            MultiMaps.add(hostsByRepresentation, first, second);
        } else {
            MultiMaps.add(companions, first, second);
            MultiMaps.add(companions, second, first);
        }
    }

    private void readMappedItem(Entity item) {
        List<Entity> hosts = representations.of(item);
        if (hosts.isEmpty()) {
            return;
        }
        Attributes attributes = item.attributes(EntityType.MAPPED_ITEM, 1);
        Entity mapped = attributes.reference().attributes().skip(1).reference();
        MultiMaps.add(hostsByRepresentation, mapped, hosts.get(0));
        Entity target = attributes.reference();
        if (target.type() == EntityType.CARTESIAN_TRANSFORMATION_OPERATOR_3D && scaleOf(target) != 1) {
            warnings.add(
                    WarningCode.SCALED_INSTANCE,
                    item + " places a shape at " + scaleOf(target) + " times its size. Sizes are given unscaled");
        }
    }

    /** Exporters write one, two or three names before the axes. */
    private static double scaleOf(Entity operator) {
        Attributes attributes = operator.attributes();
        for (int names = 0; names < 3 && attributes.atString(); names++) {
            attributes.skip(1);
        }
        attributes.skip(2);
        if (!attributes.atReference()) {
            attributes.skip(1);
        }
        attributes.skip(1);
        while (attributes.atReference()) {
            attributes.skip(1);
        }
        return attributes.atEnd() || attributes.takeUnset() ? 1 : attributes.number();
    }
}
