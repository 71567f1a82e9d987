/** The parser stage: STEP bytes to one validated B-rep per body, in millimetres, with its PMI. */
@NullMarked
package io.swarf.parser;

import org.jspecify.annotations.NullMarked;
