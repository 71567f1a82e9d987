package io.swarf.workbench.report;

import io.swarf.schema.PartResult;

/** Colours a STEP file by feature. That takes the parser, so only a program that has it provides this service. */
public interface StepColouring {
    /** {@code file} is the one that gave the result. */
    byte[] coloured(byte[] file, PartResult result);
}
