package io.swarf.analysis.access;

import io.swarf.kernel.math.Vec3;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A clear approach to a feature. Faces are indexes into the body's faces.
 *
 * @param spinAxis the axis about which the part spins while the tool feeds in radially, else null
 */
public record ToolApproach(
        Vec3 direction,
        List<Integer> startingFrom,
        List<Integer> openingTo,
        @Nullable Vec3 spinAxis) {}
