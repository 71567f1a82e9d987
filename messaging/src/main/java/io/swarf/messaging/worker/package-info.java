/** Internal: the Quarkus beans that every service shares. */
@NullMarked
package io.swarf.messaging.worker;

import org.jspecify.annotations.NullMarked;
