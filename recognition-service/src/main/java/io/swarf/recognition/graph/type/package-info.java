/** The types of swept cut: each with its pattern, geometric conditions and dimensions. */
@NullMarked
package io.swarf.recognition.graph.type;

import org.jspecify.annotations.NullMarked;
