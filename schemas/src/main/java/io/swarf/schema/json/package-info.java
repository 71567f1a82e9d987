/** Internal: reads the plain JSON that people write into the Avro contracts. */
@NullMarked
package io.swarf.schema.json;

import org.jspecify.annotations.NullMarked;
