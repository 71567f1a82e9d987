/** What will be hard to machine, and the largest tool for each pocket and slot. */
@NullMarked
package io.swarf.analysis.machinability;

import org.jspecify.annotations.NullMarked;
