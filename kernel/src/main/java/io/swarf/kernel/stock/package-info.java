/** The block or bar that a body is cut from. */
@NullMarked
package io.swarf.kernel.stock;

import org.jspecify.annotations.NullMarked;
