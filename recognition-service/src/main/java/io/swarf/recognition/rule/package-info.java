/** The rule recognizer: holes, turned shapes, bosses, blends, chamfers, threads, teeth, text and the fallbacks. */
@NullMarked
package io.swarf.recognition.rule;

import org.jspecify.annotations.NullMarked;
