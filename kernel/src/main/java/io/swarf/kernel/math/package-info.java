/** Vectors, frames, intervals and the one source of tolerances. */
@NullMarked
package io.swarf.kernel.math;

import org.jspecify.annotations.NullMarked;
