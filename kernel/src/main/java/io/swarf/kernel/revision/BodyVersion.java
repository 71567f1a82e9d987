package io.swarf.kernel.revision;

import io.swarf.kernel.aag.Aag;
import io.swarf.schema.BodyResult;

/** One revision of a body: its result, and the graph with its solid. A graph is not to be shared between threads. */
record BodyVersion(BodyResult result, Aag aag) {}
