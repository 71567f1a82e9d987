/** The entry point for using Swarf as a library. */
@NullMarked
package io.swarf;

import org.jspecify.annotations.NullMarked;
