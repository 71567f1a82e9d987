/** Internal: the store for payloads that are too large for Kafka. */
@NullMarked
package io.swarf.messaging.store;

import org.jspecify.annotations.NullMarked;
