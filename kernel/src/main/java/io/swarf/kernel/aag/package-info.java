/** The attributed adjacency graph of a body: surfaces as nodes, the edges between them as classified arcs. */
@NullMarked
package io.swarf.kernel.aag;

import org.jspecify.annotations.NullMarked;
