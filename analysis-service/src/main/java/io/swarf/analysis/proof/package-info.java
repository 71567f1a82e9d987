/** Checks cuts against the part, and measures what they take and leave. */
@NullMarked
package io.swarf.analysis.proof;

import org.jspecify.annotations.NullMarked;
