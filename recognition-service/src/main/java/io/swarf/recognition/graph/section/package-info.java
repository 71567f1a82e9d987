/** Walls seen along a direction, and the plane sections that they form. */
@NullMarked
package io.swarf.recognition.graph.section;

import org.jspecify.annotations.NullMarked;
