/** Drawings for cutters and CAM systems, as DXF. */
@NullMarked
package io.swarf.kernel.dxf;

import org.jspecify.annotations.NullMarked;
