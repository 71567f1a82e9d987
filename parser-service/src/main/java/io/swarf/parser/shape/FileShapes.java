package io.swarf.parser.shape;

import io.swarf.parser.part21.Entity;
import java.util.List;
import java.util.SortedMap;

/**
 * What one file holds.
 *
 * @param bodies in the order of their ids; none only where there are external files
 * @param external the names of the model files that it refers to, with how often each occurs
 * @param sketches the curve sets, each with the products whose shape it is part of, if any
 */
public record FileShapes(
        List<LocatedBody> bodies, SortedMap<String, Integer> external, SortedMap<Entity, List<Entity>> sketches) {}
