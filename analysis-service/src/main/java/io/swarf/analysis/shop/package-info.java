/** A shop's materials, tools, stock sizes and rates. */
@NullMarked
package io.swarf.analysis.shop;

import org.jspecify.annotations.NullMarked;
