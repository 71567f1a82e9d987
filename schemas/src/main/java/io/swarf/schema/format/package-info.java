/** Results as text, JSON and CSV. */
@NullMarked
package io.swarf.schema.format;

import org.jspecify.annotations.NullMarked;
