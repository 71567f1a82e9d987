/** The one choice among both recognizers' candidates. */
@NullMarked
package io.swarf.analysis.choice;

import org.jspecify.annotations.NullMarked;
