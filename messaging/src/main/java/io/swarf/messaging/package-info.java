/** Internal: the names, settings and kinds of fault that every part of the pipeline shares. */
@NullMarked
package io.swarf.messaging;

import org.jspecify.annotations.NullMarked;
