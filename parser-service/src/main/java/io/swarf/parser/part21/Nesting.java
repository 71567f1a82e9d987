package io.swarf.parser.part21;

import io.swarf.parser.ErrorCode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The chain of definitions being read, through which a circular or endless one is refused. */
public final class Nesting {
    public static final Nesting TOP = new Nesting(null, null, 0);

    private static final int MOST_LINKS_SHOWN = 8;

    private final @Nullable Entity entity;
    private final @Nullable Nesting outer;
    private final int depth;

    private Nesting(@Nullable Entity entity, @Nullable Nesting outer, int depth) {
        this.entity = entity;
        this.outer = outer;
        this.depth = depth;
    }

    /** The chain within {@code inner}'s definition. */
    public Nesting enter(Entity inner) {
        for (Nesting link = this; link != null; link = link.outer) {
            if (inner.equals(link.entity)) {
                throw inner.fault(ErrorCode.CIRCULAR_REFERENCE, "is part of a circular reference: " + cycle(inner));
            }
        }
        int limit = inner.file().limits().maxNesting();
        if (depth >= limit) {
            throw inner.fault(ErrorCode.NESTING_TOO_DEEP, "is nested deeper than the limit of " + limit);
        }
        return new Nesting(inner, this, depth + 1);
    }

    private String cycle(Entity start) {
        List<String> links = new ArrayList<>();
        for (Nesting link = this;
                link != null && link.entity != null && !start.equals(link.entity);
                link = link.outer) {
            links.add(0, "#" + link.entity.id());
        }
        if (links.size() > MOST_LINKS_SHOWN) {
            links.subList(MOST_LINKS_SHOWN, links.size()).clear();
            links.add("...");
        }
        links.add(0, "#" + start.id());
        links.add("#" + start.id());
        return String.join(" -> ", links);
    }
}
