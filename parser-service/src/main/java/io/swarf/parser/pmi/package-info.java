/** Semantic manufacturing information: datums, tolerances, sizes, finish and material, tied to faces. */
@NullMarked
package io.swarf.parser.pmi;

import org.jspecify.annotations.NullMarked;
