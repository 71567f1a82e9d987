/** The settled features of a body, indexed for the steps of the analysis. */
@NullMarked
package io.swarf.analysis.model;

import org.jspecify.annotations.NullMarked;
