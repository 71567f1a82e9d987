/** Internal: runs a stage's pure function over a topic, exactly once and whatever the function does. */
@NullMarked
package io.swarf.messaging.stage;

import org.jspecify.annotations.NullMarked;
