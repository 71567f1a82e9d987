/** What tolerances and finishes mean for the plan. */
@NullMarked
package io.swarf.analysis.tolerance;

import org.jspecify.annotations.NullMarked;
