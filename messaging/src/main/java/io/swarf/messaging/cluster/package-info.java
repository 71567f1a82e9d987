/** Internal: creates the topics, and reads those that are read whole. */
@NullMarked
package io.swarf.messaging.cluster;

import org.jspecify.annotations.NullMarked;
