/** Internal: fetches a release's file, from nowhere but the configured places. */
@NullMarked
package io.swarf.messaging.source;

import org.jspecify.annotations.NullMarked;
