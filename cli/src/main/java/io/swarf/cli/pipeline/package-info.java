/** Internal: the commands that run or talk to a Kafka pipeline. The command classes themselves load no Kafka. */
@NullMarked
package io.swarf.cli.pipeline;

import org.jspecify.annotations.NullMarked;
