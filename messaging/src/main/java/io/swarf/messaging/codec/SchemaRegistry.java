package io.swarf.messaging.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.swarf.messaging.PassingFault;
import io.swarf.messaging.Releases;
import io.swarf.messaging.Setting;
import io.swarf.messaging.Settings;
import io.swarf.schema.json.PlainJson;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The calls of Confluent's schema registry API that Swarf needs; Karapace and Apicurio serve them too. A registry that
 * fails is left alone for some seconds, so that a run of records does not wait for it one after another. Thread-safe.
 */
public final class SchemaRegistry {
    private static final String MEDIA_TYPE = "application/vnd.schemaregistry.v1+json";

    /** Short, because the join's thread waits when an annotation change brings a new id. */
    private static final Duration TIMEOUT = Duration.ofSeconds(3);

    private static final Duration REST = Duration.ofSeconds(10);
    private static final int MOST_REFERENCES = 50;

    /** What an id stands for: an Avro schema or, where that is null, a JSON Schema. */
    public record Entry(@Nullable Schema avro) {}

    private record Outage(Instant until, PassingFault fault) {}

    private final String url;
    private final Optional<String> authorization;
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Map<Integer, Entry> known = new ConcurrentHashMap<>();
    private volatile @Nullable Outage outage;

    private SchemaRegistry(String url, Optional<String> authorization) {
        this.url = url.replaceFirst("/+$", "");
        this.authorization = authorization;
    }

    /** The registry of the settings, if they name one. */
    public static Optional<SchemaRegistry> of(Settings settings) {
        Optional<String> url = settings.optional(Setting.REGISTRY_URL);
        Optional<String> authorization = settings.optional(Setting.REGISTRY_AUTHORIZATION);
        if (url.isPresent() && !url.get().matches("https?://[\\w.:\\[\\]-]+(/[\\w./~-]*)?")) {
            throw new IllegalArgumentException(
                    "The setting " + Setting.REGISTRY_URL.key() + " must be an http(s) URL without a user or a query");
        }
        if (authorization.isPresent() && !authorization.get().matches("\\p{Print}+")) {
            throw new IllegalArgumentException(
                    "The setting " + Setting.REGISTRY_AUTHORIZATION.key() + " must be one line of ASCII");
        }
        return url.map(address -> new SchemaRegistry(address, authorization));
    }

    /**
     * What an id stands for.
     *
     * @throws IllegalArgumentException when the registry has nothing usable under it
     * @throws PassingFault when the registry is away or refuses us
     */
    Entry find(int id) {
        Entry entry = known.get(id);
        if (entry == null) {
            JsonNode found = call(request("/schemas/ids/" + id));
            entry = switch (found.path("schemaType").asText("AVRO")) {
                case "AVRO" -> new Entry(ForeignSchemas.parse(withReferences(found, new HashSet<>())));
                case "JSON" -> new Entry(null);
                default -> throw new IllegalArgumentException("it is neither an Avro schema nor a JSON Schema");
            };
            known.put(id, entry);
        }
        return entry;
    }

    /** Registers a topic's value schema, which the registry takes as often as it is asked, and gives its id. */
    public int register(String topic, Schema schema) {
        String body = JsonNodeFactory.instance
                .objectNode()
                .put("schema", schema.toString())
                .toString();
        JsonNode answer = call(request("/subjects/" + topic + "-value/versions")
                .header("Content-Type", MEDIA_TYPE)
                .POST(HttpRequest.BodyPublishers.ofString(body)));
        if (!answer.path("id").isInt()) {
            throw away("its answer holds no id", null);
        }
        return answer.path("id").intValue();
    }

    /** The schema's text, after those of the schemas that it refers to. */
    private List<String> withReferences(JsonNode schema, Set<String> seen) {
        List<String> texts = new ArrayList<>();
        for (JsonNode reference : schema.path("references")) {
            String subject =
                    URLEncoder.encode(reference.path("subject").asText(), UTF_8).replace("+", "%20");
            String path = "/subjects/" + subject + "/versions/"
                    + reference.path("version").asInt();
            if (seen.size() >= MOST_REFERENCES) {
                throw new IllegalArgumentException("it refers to more than " + MOST_REFERENCES + " others");
            }
            if (seen.add(path)) {
                texts.addAll(withReferences(call(request(path)), seen));
            }
        }
        texts.add(schema.path("schema").asText());
        return texts;
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(url + path)).header("Accept", MEDIA_TYPE);
        authorization.ifPresent(value -> request.header("Authorization", value));
        return request;
    }

    private JsonNode call(HttpRequest.Builder request) {
        Outage last = outage;
        if (last != null && Instant.now().isBefore(last.until())) {
            throw last.fault();
        }
        HttpResponse<byte[]> response = exchange(request.build());
        int status = response.statusCode();
        if (status == HttpURLConnection.HTTP_NOT_FOUND) {
            throw new IllegalArgumentException("the registry at " + url + " does not know it");
        }
        if (status != HttpURLConnection.HTTP_OK) {
            throw away("it answered " + status + " " + Releases.cut(new String(response.body(), UTF_8), 500), null);
        }
        try {
            return PlainJson.parse(response.body());
        } catch (IllegalArgumentException e) {
            throw away("its answer is not JSON", e);
        }
    }

    /** A request's own timeout would end with the headers, and not cover a body that stalls. */
    private HttpResponse<byte[]> exchange(HttpRequest request) {
        Future<HttpResponse<byte[]>> answer = http.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray());
        try {
            return answer.get(TIMEOUT.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException e) {
            throw away("it does not answer", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw PassingFault.ofPipeline("The wait for the schema registry was interrupted", e);
        } finally {
            answer.cancel(true);
        }
    }

    private PassingFault away(String why, @Nullable Throwable cause) {
        PassingFault fault =
                PassingFault.ofRegistry("The schema registry at " + url + " cannot be used: " + why, cause);
        outage = new Outage(Instant.now().plus(REST), fault);
        return fault;
    }
}
