/** The recognition stage: from an adjacency graph to candidate features. */
@NullMarked
package io.swarf.recognition;

import org.jspecify.annotations.NullMarked;
