/** Internal: the pure stages chained in one JVM. */
@NullMarked
package io.swarf.library;

import org.jspecify.annotations.NullMarked;
