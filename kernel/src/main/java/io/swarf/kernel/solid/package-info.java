/** Measures, point classification and ray casting on a body. */
@NullMarked
package io.swarf.kernel.solid;

import org.jspecify.annotations.NullMarked;
