/** Internal: the Kafka worker around the STEP reader. */
@NullMarked
package io.swarf.parser.worker;

import org.jspecify.annotations.NullMarked;
