/** Geometric ideas that recognizers share: axes, profiles of revolution, rims and joints. */
@NullMarked
package io.swarf.recognition.shape;

import org.jspecify.annotations.NullMarked;
