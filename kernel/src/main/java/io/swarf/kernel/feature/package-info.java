/** What a recognizer proposes to the analysis: candidates with their evidence. */
@NullMarked
package io.swarf.kernel.feature;

import org.jspecify.annotations.NullMarked;
