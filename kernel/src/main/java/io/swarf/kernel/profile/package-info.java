/** Bought sections: tube, angle, channel, beam and hexagon bar. */
@NullMarked
package io.swarf.kernel.profile;

import org.jspecify.annotations.NullMarked;
