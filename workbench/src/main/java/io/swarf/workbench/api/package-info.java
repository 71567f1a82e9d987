/** Internal: the HTTP API. */
@NullMarked
package io.swarf.workbench.api;

import org.jspecify.annotations.NullMarked;
