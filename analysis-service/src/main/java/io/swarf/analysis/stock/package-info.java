/** The stock to be used: its size, its placement and the sides to locate on. */
@NullMarked
package io.swarf.analysis.stock;

import org.jspecify.annotations.NullMarked;
