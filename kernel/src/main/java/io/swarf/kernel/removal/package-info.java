/** Cuts as meshes, and the blank as they leave it. */
@NullMarked
package io.swarf.kernel.removal;

import org.jspecify.annotations.NullMarked;
