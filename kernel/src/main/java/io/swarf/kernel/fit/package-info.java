/** Recovery of analytic curves and surfaces that were written as B-splines or sweeps. */
@NullMarked
package io.swarf.kernel.fit;

import org.jspecify.annotations.NullMarked;
