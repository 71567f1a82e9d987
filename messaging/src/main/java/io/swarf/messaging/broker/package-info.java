/** Internal: a real Kafka broker inside this process. */
@NullMarked
package io.swarf.messaging.broker;

import org.jspecify.annotations.NullMarked;
