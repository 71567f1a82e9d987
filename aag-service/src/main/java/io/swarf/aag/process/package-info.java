/** Decides how a body is made, before its features are looked for. */
@NullMarked
package io.swarf.aag.process;

import org.jspecify.annotations.NullMarked;
