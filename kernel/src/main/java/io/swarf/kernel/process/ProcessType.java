package io.swarf.kernel.process;

import io.swarf.kernel.annotation.RefusedInputException;
import io.swarf.schema.PlanningInput;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The ways in which a body is made. The names are those of the result's {@code process}. */
public enum ProcessType {
    /** Cut from a block. */
    MILLED,
    /** Wholly round about one axis. */
    TURNED,
    /** Round about one axis, with flats, keyways, teeth or holes off it. */
    TURNED_MILLED,
    /** A plate that is cut only square through, but for countersinks, edge breaks and lettering. */
    FLAT,
    /** An open sheet of one thickness, whose bends have concentric sides. */
    BENT_SHEET,
    /** A length of thin-walled tube, angle, channel or beam. */
    PROFILE,
    /** Cast, forged or moulded. */
    MOULDED;

    /**
     * The process that a planner asks for, in any case; null for none.
     *
     * @throws RefusedInputException if there is no such process
     */
    public static @Nullable ProcessType askedFor(@Nullable PlanningInput input) {
        String name = input == null ? null : input.getProcess();
        if (name == null) {
            return null;
        }
        return Arrays.stream(values())
                .filter(type -> type.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new RefusedInputException(
                        RefusedInputException.INVALID_PLANNING_INPUT,
                        "The process must be one of " + Arrays.toString(values()) + "."));
    }

    /** Whether the body starts on a lathe. */
    public boolean isTurned() {
        return this == TURNED || this == TURNED_MILLED;
    }

    /** Whether the body is cut from sheet or plate, and so has a flat pattern. */
    public boolean isSheet() {
        return this == FLAT || this == BENT_SHEET;
    }

    /** Whether all that lies between the stock and the body is cut away, rather than formed or never there. */
    public boolean isCutFromSolid() {
        return this == MILLED || this == FLAT || isTurned();
    }
}
