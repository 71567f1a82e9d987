/** How features touch, which comes before which, and the set-ups that follow. */
@NullMarked
package io.swarf.analysis.order;

import org.jspecify.annotations.NullMarked;
