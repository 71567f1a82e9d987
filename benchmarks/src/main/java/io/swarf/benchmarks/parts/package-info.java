/** STEP files of any size, known by construction. */
@NullMarked
package io.swarf.benchmarks.parts;

import org.jspecify.annotations.NullMarked;
