/** Internal: the Kafka workers around the two recognizers. */
@NullMarked
package io.swarf.recognition.worker;

import org.jspecify.annotations.NullMarked;
