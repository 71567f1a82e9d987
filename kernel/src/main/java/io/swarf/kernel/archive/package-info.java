/** Several STEP files that come together: in a zip, or beside an assembly. */
@NullMarked
package io.swarf.kernel.archive;

import org.jspecify.annotations.NullMarked;
