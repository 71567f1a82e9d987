package io.swarf.messaging.stage;

import io.swarf.messaging.StageName;
import java.util.Optional;

/** What the health endpoints ask of a stage. */
public interface StageHealth {
    StageName name();

    /** Why the stage cannot work at present. */
    Optional<String> whyNotReady();

    /** Why the process should be replaced. */
    Optional<String> whyStuck();
}
