/** The export command: a body's delta volume, or the body coloured by feature, as STL or glTF. */
@NullMarked
package io.swarf.cli.export;

import org.jspecify.annotations.NullMarked;
