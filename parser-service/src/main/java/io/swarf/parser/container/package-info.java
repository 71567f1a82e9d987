/** What wraps a STEP text: compression, archives and character encodings, all told by content. */
@NullMarked
package io.swarf.parser.container;

import org.jspecify.annotations.NullMarked;
