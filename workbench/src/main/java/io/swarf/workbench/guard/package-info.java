/** Internal: who may use the workbench. */
@NullMarked
package io.swarf.workbench.guard;

import org.jspecify.annotations.NullMarked;
