/** Writes a STEP file back with its faces coloured and named. */
@NullMarked
package io.swarf.parser.colour;

import org.jspecify.annotations.NullMarked;
