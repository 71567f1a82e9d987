/** How a body is made, as the stages hand it on. */
@NullMarked
package io.swarf.kernel.process;

import org.jspecify.annotations.NullMarked;
