/** Internal: what the page draws of a body: its mesh, its delta volume and its adjacency graph. */
@NullMarked
package io.swarf.workbench.shape;

import org.jspecify.annotations.NullMarked;
