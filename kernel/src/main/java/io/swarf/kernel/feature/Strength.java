package io.swarf.kernel.feature;

/** How firmly a candidate claims its faces. Where candidates overlap, the one listed first here wins. */
public enum Strength {
    /** No other reading is sound: a closed bore, a turned diameter, a thread, a gear, a line of text. */
    CERTAIN,
    /** A whole pattern with its geometric conditions met: a pocket with its corner radii, a slot, a boss. */
    STRONG,
    /** Sound unless a larger feature takes the faces: a blend, an edge break, a bore that is partly cut away. */
    LIKELY,
    /** What is left of a pattern after other cuts took some of its faces. */
    WEAK,
    /** Describes faces that nothing else explains: an outline, a flat, a freeform region. Keeps only those faces. */
    FALLBACK,
    /** Admits that the faces could not be split into features. Keeps only the faces that nothing else takes. */
    LAST_RESORT
}
