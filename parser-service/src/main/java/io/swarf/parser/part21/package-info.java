/** The ISO 10303-21 exchange structure: an index over the file's bytes, with attributes read on demand. */
@NullMarked
package io.swarf.parser.part21;

import org.jspecify.annotations.NullMarked;
