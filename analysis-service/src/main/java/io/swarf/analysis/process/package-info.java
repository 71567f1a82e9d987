/** What the result says of how a body is made: its process and blank, flat pattern, section or turned profile. */
@NullMarked
package io.swarf.analysis.process;

import org.jspecify.annotations.NullMarked;
