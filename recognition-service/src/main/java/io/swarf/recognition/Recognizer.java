package io.swarf.recognition;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.feature.Candidate;
import java.util.List;

/** Proposes features from a body's graph. A recognizer is deterministic, keeps no state and never changes the graph. */
public interface Recognizer {
    List<Candidate> recognize(Aag aag);
}
