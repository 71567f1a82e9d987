package io.swarf.parser;

import io.swarf.kernel.brep.Body;
import io.swarf.schema.Pmi;

/** One distinct body, with the manufacturing information that the file ties to it. */
public record ParsedBody(Body body, Pmi pmi) {}
