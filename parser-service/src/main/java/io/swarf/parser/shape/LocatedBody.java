package io.swarf.parser.shape;

import io.swarf.kernel.brep.Body;
import io.swarf.parser.part21.Entity;
import java.util.List;

/** A body with its place in the file: the product definitions it is a shape of, and its representation's units. */
public record LocatedBody(Body body, List<Entity> products, Units units) implements Comparable<LocatedBody> {
    @Override
    public int compareTo(LocatedBody other) {
        return Integer.compare(body.id(), other.body.id());
    }
}
