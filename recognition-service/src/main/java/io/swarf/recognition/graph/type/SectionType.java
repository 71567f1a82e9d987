package io.swarf.recognition.graph.type;

import io.swarf.recognition.graph.cut.SweptVolume;
import io.swarf.recognition.graph.section.Side;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The definition of a type of swept cut: the patterns of its walls, its geometric conditions and its dimensions. */
interface SectionType {
    List<Pattern> patterns();

    /** Null where the geometry rules the type out. The {@code sides} come in the order of the pattern that matched. */
    @Nullable
    Fit fit(SweptVolume cut, List<Side> sides);
}
