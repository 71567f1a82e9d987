package io.swarf.schema.outcome;

import io.swarf.schema.BodyResult;
import io.swarf.schema.PartResult;
import io.swarf.schema.Rejection;
import io.swarf.schema.Status;
import io.swarf.schema.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The one place where a file's result is put together, so that every way of running Swarf prints the same. */
public final class PartResults {
    /** Codes of refusals that are the sender's to mend. They reject the file, so that none passes unseen. */
    private static final Set<String> INPUT_FAULTS = Set.of(
            "STOCK_TOO_SMALL", "BLANK_TOO_SMALL", "INVALID_BLANK", "INVALID_ANNOTATION", "INVALID_PLANNING_INPUT");

    private PartResults() {}

    public static PartResult rejected(String file, String code, String message) {
        return new PartResult(file, Status.REJECTED, new Rejection(code, message), List.of(), List.of());
    }

    /**
     * A refused body becomes a warning while another body has a result. The file is rejected when none has, or when the
     * stock or an annotation was refused; the bodies that were analysed are still listed.
     */
    public static PartResult of(String file, List<Warning> fileWarnings, List<BodyOutcome> outcomes) {
        List<BodyResult> bodies = new ArrayList<>(outcomes.size());
        List<BodyOutcome.Refused> refusals = new ArrayList<>();
        for (BodyOutcome outcome : outcomes) {
            if (outcome instanceof BodyOutcome.Analysed analysed) {
                bodies.add(analysed.body());
            } else if (outcome instanceof BodyOutcome.Refused refused) {
                refusals.add(refused);
            }
        }
        List<Warning> warnings = new ArrayList<>(fileWarnings);
        Rejection error = null;
        for (BodyOutcome.Refused refused : refusals) {
            if (error == null && (bodies.isEmpty() || INPUT_FAULTS.contains(refused.code()))) {
                error = new Rejection(refused.code(), refused.message());
            } else {
                warnings.add(new Warning(refused.code(), refused.message()));
            }
        }
        if (outcomes.isEmpty()) {
            error = new Rejection("NO_SOLID", "The file holds no solid body.");
        }
        return new PartResult(file, error == null ? Status.RECOGNIZED : Status.REJECTED, error, warnings, bodies);
    }
}
