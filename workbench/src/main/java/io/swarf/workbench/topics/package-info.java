/** Internal: the workbench's view of the topics, held in memory and rebuilt at each start. */
@NullMarked
package io.swarf.workbench.topics;

import org.jspecify.annotations.NullMarked;
