/** Internal: the Kafka worker around the AAG stage. */
@NullMarked
package io.swarf.aag.worker;

import org.jspecify.annotations.NullMarked;
