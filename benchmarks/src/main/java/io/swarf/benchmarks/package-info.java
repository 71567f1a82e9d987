/** Measures the packaged command against the speed targets. */
@NullMarked
package io.swarf.benchmarks;

import org.jspecify.annotations.NullMarked;
