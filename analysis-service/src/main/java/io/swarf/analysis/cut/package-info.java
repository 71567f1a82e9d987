/** Works out the solids that each feature removes. */
@NullMarked
package io.swarf.analysis.cut;

import org.jspecify.annotations.NullMarked;
