/** Unbounded curves and surfaces, parametrised as in ISO 10303-42. */
@NullMarked
package io.swarf.kernel.geometry;

import org.jspecify.annotations.NullMarked;
