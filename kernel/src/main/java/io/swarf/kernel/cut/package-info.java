/** The solids that tools remove. */
@NullMarked
package io.swarf.kernel.cut;

import org.jspecify.annotations.NullMarked;
