/** The one definition of each feature type. Internal: results carry only the names. */
@NullMarked
package io.swarf.schema.type;

import org.jspecify.annotations.NullMarked;
