package io.swarf.messaging.worker;

import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.PropertiesConfigSource;
import io.swarf.messaging.Setting;
import io.swarf.messaging.Settings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.spi.ConfigSource;

/** Sets the Quarkus and Kafka properties that follow from whether one of Swarf's settings is present. */
public final class DerivedSettings implements ConfigSourceFactory {
    /** Above the services' own files, below the environment. */
    private static final int ORDINAL = 200;

    @Override
    public Iterable<ConfigSource> getConfigSources(ConfigSourceContext context) {
        Settings settings = new Settings(
                setting -> Optional.ofNullable(context.getValue(setting.key())).map(ConfigValue::getValue));
        Map<String, String> derived = new HashMap<>();
        settings.optional(Setting.TRACES_ENDPOINT).ifPresent(endpoint -> {
            derived.put("quarkus.otel.sdk.disabled", "false");
            derived.put("quarkus.otel.exporter.otlp.endpoint", endpoint);
        });
        settings.optional(Setting.INSTANCE)
                .ifPresent(
                        instance -> derived.put("mp.messaging.connector.smallrye-kafka.group.instance.id", instance));
        return List.of(new PropertiesConfigSource(derived, "swarf-derived", ORDINAL));
    }
}
