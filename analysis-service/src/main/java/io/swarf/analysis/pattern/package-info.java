/** Regular arrangements of like features, and the standard drills that holes match. */
@NullMarked
package io.swarf.analysis.pattern;

import org.jspecify.annotations.NullMarked;
