/** Internal: assembles a file's result from the outcomes of its bodies. */
@NullMarked
package io.swarf.schema.outcome;

import org.jspecify.annotations.NullMarked;
