package io.swarf.recognition.rule;

/** Defines one family of feature types: its pattern, its geometric conditions and its dimensions. */
interface Rule {
    /** Proposes features among the nodes that are still free. */
    void apply(PartShapes part);
}
