/** Sheet metal: a body as flanges and bends of one thickness, and its flat pattern. */
@NullMarked
package io.swarf.kernel.sheet;

import org.jspecify.annotations.NullMarked;
