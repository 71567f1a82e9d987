package io.swarf.parser.pmi;

import io.swarf.parser.part21.Entity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an annotation points at, as the file gives it.
 *
 * @param items faces, edges, whole solids or auxiliary geometry
 * @param product the product definition it is part of, where that is known
 * @param wholePart whether it points at the product itself
 */
record Site(List<Entity> items, @Nullable Entity product, boolean wholePart) {}
