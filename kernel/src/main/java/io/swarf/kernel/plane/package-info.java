/** Lines and arcs in a plane: contours, the regions that they bound, and overlay. */
@NullMarked
package io.swarf.kernel.plane;

import org.jspecify.annotations.NullMarked;
