/** Internal: the swarf command. */
@NullMarked
package io.swarf.cli;

import org.jspecify.annotations.NullMarked;
