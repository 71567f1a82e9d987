/** The graph recognizer: slots, steps, pockets and passages, also where they cut through each other. */
@NullMarked
package io.swarf.recognition.graph;

import org.jspecify.annotations.NullMarked;
