package io.swarf.cli.export;

import io.swarf.library.ColouredPart;
import io.swarf.parser.ReadLimits;
import io.swarf.schema.PartResult;
import io.swarf.workbench.report.StepColouring;

/** Lends the parser's coloured STEP to the workbench's page, which may not depend on a service. */
public final class ParserColouring implements StepColouring {
    @Override
    public byte[] coloured(byte[] file, PartResult result) {
        // The file has passed the limits that were set, or it would have no result.
        return ColouredPart.step(
                file,
                result.getBodies(),
                new ReadLimits(ReadLimits.LARGEST_FILE, Integer.MAX_VALUE, ReadLimits.DEEPEST_NESTING));
    }
}
