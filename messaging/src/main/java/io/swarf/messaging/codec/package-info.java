/** Internal: Avro single-object encoding, across versions of the schemas. */
@NullMarked
package io.swarf.messaging.codec;

import org.jspecify.annotations.NullMarked;
