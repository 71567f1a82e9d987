/** The steps that a shop would take, with their operations, tools and times. */
@NullMarked
package io.swarf.analysis.route;

import org.jspecify.annotations.NullMarked;
