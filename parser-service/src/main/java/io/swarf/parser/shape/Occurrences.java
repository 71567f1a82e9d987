package io.swarf.parser.shape;

import io.swarf.kernel.math.Frame;
import io.swarf.parser.RejectedFileException;
import io.swarf.parser.part21.Attributes;
import io.swarf.parser.part21.Entity;
import io.swarf.parser.part21.EntityType;
import io.swarf.parser.part21.ExchangeFile;
import io.swarf.parser.part21.MultiMaps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a shape lies in its file's assembly, through placed representations or, where it has none, mapped items. Only
 * rigid placements are read. They serve for pictures alone, so a shape whose places are in doubt gets none and no
 * warning.
 */
final class Occurrences {
    /** More copies of one body than this are not worth drawing. */
    private static final int MOST = 1000;

    /** The placement {@code from} of one representation lies on the placement {@code to} of its host. */
    private record Link(Entity guest, Entity from, Entity host, Entity to) {}

    private final ExchangeFile file;
    private final ProductStructure structure;
    private final Representations representations;
    private final UnitReader units;
    private final Map<Entity, List<Link>> placed = new HashMap<>();
    private final Map<Entity, List<Link>> mapped = new HashMap<>();
    private final Map<List<Entity>, List<Frame>> known = new HashMap<>();
    private boolean unreadable;

    Occurrences(ExchangeFile file, ProductStructure structure, Representations representations, UnitReader units) {
        this.file = file;
        this.structure = structure;
        this.representations = representations;
        this.units = units;
        try {
            Map<Entity, Entity> usages = new HashMap<>();
            for (Entity context : file.all(EntityType.CONTEXT_DEPENDENT_SHAPE_REPRESENTATION)) {
                Attributes attributes = context.attributes();
                usages.put(attributes.reference(), attributes.reference());
            }
            for (Entity link : file.all(EntityType.REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION)) {
                readRelationship(link, usages.get(link));
            }
            file.all(EntityType.MAPPED_ITEM).forEach(this::readMappedItem);
        } catch (RejectedFileException fault) {
            giveUp(fault);
        }
    }

    /** The frame of each occurrence of an item that these representations list; none unless all are known. */
    List<Frame> of(List<Entity> holders, int quantity) {
        try {
            List<Frame> frames = unreadable || quantity > MOST ? List.of() : frames(holders, 0);
            return frames.size() == quantity ? frames : List.of();
        } catch (RejectedFileException fault) {
            giveUp(fault);
            return List.of();
        }
    }

    private void giveUp(RejectedFileException fault) {
        if (fault.isFatal()) {
            throw fault;
        }
        unreadable = true;
    }

    private List<Frame> frames(List<Entity> holders, int depth) {
        // A shape that is met again on the way up is part of a cycle, and so has no place.
        List<Frame> earlier = known.putIfAbsent(holders, List.of());
        if (earlier != null || depth > file.limits().maxNesting()) {
            return earlier == null ? List.of() : earlier;
        }
        List<Link> links = linksOf(holders, placed);
        links = links.isEmpty() ? linksOf(holders, mapped) : links;
        List<Frame> frames = new ArrayList<>(links.isEmpty() ? List.of(Frame.WORLD) : List.of());
        for (Link link : links) {
            List<Frame> hosts = frames(List.of(link.host()), depth + 1);
            if (hosts.isEmpty() || frames.size() + hosts.size() > MOST) {
                return List.of();
            }
            Frame from = frame(link.from(), link.guest(), link.host());
            Frame within = frame(link.to(), link.host(), link.guest()).placing(from.inverse());
            hosts.forEach(host -> frames.add(host.placing(within)));
        }
        known.put(holders, frames);
        return frames;
    }

    private List<Link> linksOf(List<Entity> holders, Map<Entity, List<Link>> links) {
        List<Link> found = new ArrayList<>();
        structure.headsOf(holders).forEach(head -> found.addAll(MultiMaps.get(links, head)));
        file.charge(found.size());
        return found;
    }

    private Frame frame(Entity placement, Entity own, Entity other) {
        return new Placements(units.of(placement, List.of(own, other))).frame(placement);
    }

    /** The component should come first, but some exporters put the assembly there, which the usage then shows. */
    private void readRelationship(Entity relationship, @Nullable Entity usageShape) {
        Attributes related = relationship
                .attributes(EntityType.REPRESENTATION_RELATIONSHIP, 0)
                .skip(2);
        Entity first = related.reference();
        Entity second = related.reference();
        Attributes items = relationship
                .attributes(EntityType.REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION, 4)
                .reference()
                .attributes()
                .skip(2);
        Entity from = items.reference();
        Entity to = items.reference();
        Link link = usageShape != null && structure.products(List.of(first)).contains(assemblyOf(usageShape))
                ? new Link(second, to, first, from)
                : new Link(first, from, second, to);
        MultiMaps.add(placed, link.guest(), link);
    }

    private static Entity assemblyOf(Entity usageShape) {
        return usageShape
                .attributes(EntityType.PROPERTY_DEFINITION, 0)
                .skip(2)
                .reference()
                .attributes(EntityType.PRODUCT_DEFINITION_RELATIONSHIP, 0)
                .skip(3)
                .reference();
    }

    private void readMappedItem(Entity item) {
        List<Entity> hosts = representations.of(item);
        if (!hosts.isEmpty()) {
            Attributes attributes = item.attributes(EntityType.MAPPED_ITEM, 1);
            Attributes map = attributes.reference().attributes();
            Entity from = map.reference();
            Entity guest = map.reference();
            MultiMaps.add(mapped, guest, new Link(guest, from, hosts.get(0), attributes.reference()));
        }
    }
}
