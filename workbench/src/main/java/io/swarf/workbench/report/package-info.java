/** Internal: the page as one offline file. Uses neither Quarkus nor Kafka. */
@NullMarked
package io.swarf.workbench.report;

import org.jspecify.annotations.NullMarked;
