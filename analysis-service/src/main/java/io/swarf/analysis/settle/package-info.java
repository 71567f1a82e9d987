/** Decides between candidates that claim the same faces. */
@NullMarked
package io.swarf.analysis.settle;

import org.jspecify.annotations.NullMarked;
