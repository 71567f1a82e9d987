/** Watertight triangle meshes of a body, face by face. */
@NullMarked
package io.swarf.kernel.mesh;

import org.jspecify.annotations.NullMarked;
