package io.swarf.cli.pipeline;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.swarf.schema.json.PlainJson;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** As much of a schema registry's REST API as a serializer uses: registering under a subject, and fetching by id. */
final class MockRegistry implements AutoCloseable {
    final Set<String> subjects = ConcurrentHashMap.newKeySet();

    private final List<String> schemas = new ArrayList<>();
    private final HttpServer server;

    MockRegistry() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/subjects/", exchange -> {
            subjects.add(exchange.getRequestURI().getPath().split("/", -1)[2]);
            String schema = PlainJson.parse(exchange.getRequestBody().readAllBytes())
                    .get("schema")
                    .asText();
            if (!schemas.contains(schema)) {
                schemas.add(schema);
            }
            answer(exchange, Map.of("id", schemas.indexOf(schema) + 1));
        });
        server.createContext("/schemas/ids/", exchange -> {
            int id = Integer.parseInt(exchange.getRequestURI().getPath().split("/", -1)[3]);
            answer(exchange, Map.of("schema", schemas.get(id - 1)));
        });
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private static void answer(HttpExchange exchange, Object json) throws IOException {
        try (exchange) {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(new ObjectMapper().writeValueAsBytes(json));
        }
    }
}
