/** The part of a surface that a face's loops enclose, as a region of its parameter plane. */
@NullMarked
package io.swarf.kernel.trim;

import org.jspecify.annotations.NullMarked;
