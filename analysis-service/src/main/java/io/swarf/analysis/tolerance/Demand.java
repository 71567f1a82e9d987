package io.swarf.analysis.tolerance;

/**
 * What a face's tolerances and finish ask of the plan.
 *
 * @param cause the requirement that asks most, such as "H7" or "Ra 0.8"
 * @param located whether that requirement is about where the face lies, which a reamer does not correct
 */
public record Demand(Grade grade, String cause, boolean located) {
    public static final Demand NONE = new Demand(Grade.ORDINARY, "", false);

    /** From the least work to the most. */
    public enum Grade {
        /** Drilling, or one finishing cut, gives it. */
        ORDINARY,
        /** It takes reaming, boring or a light last cut. */
        FINE,
        /** It takes grinding or honing as well. */
        GROUND
    }

    public boolean isFine() {
        return grade != Grade.ORDINARY;
    }

    public Demand max(Demand other) {
        int order = other.grade.compareTo(grade);
        return order > 0 || (order == 0 && other.located && !located) ? other : this;
    }
}
