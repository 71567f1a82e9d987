/** Standard screw threads, and the callouts that name them. */
@NullMarked
package io.swarf.kernel.thread;

import org.jspecify.annotations.NullMarked;
