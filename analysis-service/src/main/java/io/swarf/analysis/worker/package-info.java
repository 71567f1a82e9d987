/** Internal: the Kafka Streams join of both recognizers, and the worker that runs the analysis. */
@NullMarked
package io.swarf.analysis.worker;

import org.jspecify.annotations.NullMarked;
