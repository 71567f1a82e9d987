package io.swarf.cli.pipeline;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a command reaches a running pipeline. */
final class ClusterOptions {
    private static final String ENVIRONMENT_PREFIX = "KAFKA_";

    @Option(
            names = "--bootstrap-servers",
            paramLabel = "HOST:PORT",
            description = "The Kafka brokers. Default: KAFKA_BOOTSTRAP_SERVERS, else 127.0.0.1:9092.")
    @Nullable
    String servers;

    @Option(
            names = "--kafka-config",
            paramLabel = "FILE",
            description = "Kafka client settings, such as those for TLS and SASL, as a properties file.")
    @Nullable
    Path configFile;

    @Option(
            names = "--store",
            paramLabel = "LOCATION",
            description = "The payload store for large files: a folder or s3://BUCKET/PREFIX. Default: the one that"
                    + " the pipeline announces.")
    @Nullable
    String store;

    /** The options over the file over the KAFKA_ variables, which the services read in the same way. */
    Map<String, String> connection() throws IOException {
        Map<String, String> connection = new HashMap<>(Map.of("bootstrap.servers", "127.0.0.1:9092"));
        System.getenv().forEach((name, value) -> {
            if (name.startsWith(ENVIRONMENT_PREFIX)) {
                String key = name.substring(ENVIRONMENT_PREFIX.length());
                connection.put(key.toLowerCase(Locale.ROOT).replace('_', '.'), value);
            }
        });
        if (configFile != null) {
            Properties properties = new Properties();
            try (Reader reader = Files.newBufferedReader(configFile)) {
                properties.load(reader);
            }
            properties.stringPropertyNames().forEach(name -> connection.put(name, properties.getProperty(name)));
        }
        if (servers != null) {
            connection.put("bootstrap.servers", servers);
        }
        return connection;
    }
}
