/** What differs between two revisions of a part, by geometry alone. */
@NullMarked
package io.swarf.kernel.revision;

import org.jspecify.annotations.NullMarked;
