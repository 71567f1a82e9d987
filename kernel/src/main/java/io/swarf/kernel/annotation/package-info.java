/** What people add to a file: annotations, stock and thresholds, and their refusal. */
@NullMarked
package io.swarf.kernel.annotation;

import org.jspecify.annotations.NullMarked;
