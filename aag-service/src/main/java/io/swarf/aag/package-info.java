/** The AAG stage: from a solid to its attributed adjacency graph. */
@NullMarked
package io.swarf.aag;

import org.jspecify.annotations.NullMarked;
