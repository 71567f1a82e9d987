package io.swarf.analysis.cut;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.cut.Cut;
import io.swarf.schema.type.Traits;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Shapes cuts that make faces by one sweep: along a direction, or round an axis. */
sealed interface CutShaper permits PrismShaper, RevolutionShaper {
    /** How naturally it makes a node of a type of feature, from 0 (not at all) to 1. */
    double suits(Node node, Traits type);

    /** Offers cuts that may make a goal's nodes, the plainest first, until one is taken. They may enter the part. */
    void offer(Goal goal, Predicate<Cut> take);

    /** Offers the goal's cut as it would be if it ran on to the stock. */
    void offerGrown(Goal goal, Consumer<Cut> take);
}
