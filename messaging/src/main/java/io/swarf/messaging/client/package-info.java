/** Internal: a plain client of the topics, for the command line and the workbench. */
@NullMarked
package io.swarf.messaging.client;

import org.jspecify.annotations.NullMarked;
