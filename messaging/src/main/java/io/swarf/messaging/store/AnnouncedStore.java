package io.swarf.messaging.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.swarf.messaging.FailureCodes;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.Setting;
import io.swarf.messaging.Settings;
import io.swarf.schema.json.PlainJson;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The payload store as the workers describe it to their clients. A bucket's name alone does not say who gets a file:
 * the same name may be anyone's on AWS.
 *
 * @param server null for a folder, and for a bucket whose workers do not say where it is
 */
public record AnnouncedStore(String location, @Nullable Server server) {
    /** An S3 server; a null endpoint is AWS. */
    public record Server(@Nullable String endpoint, String region) {}

    /** The store at a location, as a worker with these settings reaches it. */
    public static AnnouncedStore of(String location, Settings settings) {
        if (!S3Address.matches(location)) {
            return new AnnouncedStore(location, null);
        }
        String endpoint = new S3Objects(settings)
                .endpoint()
                .map(uri -> uri.toString().replaceFirst("//[^/]*@", "//"))
                .orElse(null);
        return new AnnouncedStore(location, new Server(endpoint, settings.text(Setting.S3_REGION)));
    }

    /** From the catalog's two entries. A server that was announced for another location does not count. */
    public static AnnouncedStore parse(String location, @Nullable String serverJson) {
        try {
            JsonNode json = PlainJson.parse(requireNonNullElse(serverJson, "{}").getBytes(UTF_8));
            if (location.equals(json.path("location").textValue())
                    && json.path("region").isTextual()) {
                return new AnnouncedStore(
                        location,
                        new Server(
                                json.path("endpoint").textValue(),
                                json.path("region").textValue()));
            }
        } catch (IllegalArgumentException notJson) {
            // As good as no entry.
        }
        return new AnnouncedStore(location, null);
    }

    public Optional<String> serverJson() {
        return Optional.ofNullable(server)
                .map(at -> JsonNodeFactory.instance
                        .objectNode()
                        .put("location", location)
                        .put("endpoint", at.endpoint())
                        .put("region", at.region())
                        .toString());
    }

    /**
     * A client's settings, completed with this store's location, endpoint and region where it gives none.
     *
     * @throws LastingFault when the client would have to guess the announced bucket's server
     */
    public Settings complete(Settings own) {
        Settings settings = own.withDefault(Setting.STORE_LOCATION, location);
        if (server != null) {
            return settings.withDefault(Setting.S3_ENDPOINT, requireNonNullElse(server.endpoint(), ""))
                    .withDefault(Setting.S3_REGION, server.region());
        }
        if (S3Address.matches(location)
                && own.optional(Setting.STORE_LOCATION).isEmpty()
                && own.optional(Setting.S3_ENDPOINT).isEmpty()) {
            throw new LastingFault(
                    FailureCodes.PAYLOAD_MISSING,
                    "The pipeline does not say which server holds its payload store " + location + "; set "
                            + Setting.S3_ENDPOINT.environmentName() + " or, if it is on AWS, give --store");
        }
        return settings;
    }
}
