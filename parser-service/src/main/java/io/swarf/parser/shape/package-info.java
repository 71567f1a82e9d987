/** From STEP entities to bodies: units, geometry, topology and product structure. */
@NullMarked
package io.swarf.parser.shape;

import org.jspecify.annotations.NullMarked;
