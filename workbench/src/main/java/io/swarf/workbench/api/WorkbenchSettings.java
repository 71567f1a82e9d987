package io.swarf.workbench.api;

import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.List;
import java.util.Optional;

/** The workbench's own settings; docs/workbench.md explains each. */
@ConfigMapping(prefix = "swarf.workbench")
public interface WorkbenchSettings {
    Optional<String> token();

    Optional<List<String>> hosts();

    @WithDefault("256M")
    MemorySize maxUpload();

    @WithDefault("20000")
    int maxReleases();
}
