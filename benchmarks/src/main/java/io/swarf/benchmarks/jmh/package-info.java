/** JMH benchmarks of the single stages. */
@NullMarked
package io.swarf.benchmarks.jmh;

import org.jspecify.annotations.NullMarked;
