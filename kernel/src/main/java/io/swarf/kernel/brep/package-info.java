/** The boundary representation of one body, and the builder that validates it. */
@NullMarked
package io.swarf.kernel.brep;

import org.jspecify.annotations.NullMarked;
