/** The pure analysis stage: from a graph and its candidates to a body's result. */
@NullMarked
package io.swarf.analysis;

import org.jspecify.annotations.NullMarked;
