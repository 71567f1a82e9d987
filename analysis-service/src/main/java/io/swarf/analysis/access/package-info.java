/** From where a tool reaches each feature, found by casting rays through the whole body. */
@NullMarked
package io.swarf.analysis.access;

import org.jspecify.annotations.NullMarked;
