/** Swept volumes, and the test that they hold no material. */
@NullMarked
package io.swarf.recognition.graph.cut;

import org.jspecify.annotations.NullMarked;
