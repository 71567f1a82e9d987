package io.swarf.workbench.api;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.swarf.workbench.guard.AccessPolicy;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.json.Json;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Puts the access policy and the upload limit in front of every route, before any of a body is read. */
@Singleton
public final class AccessFilter {
    /** Above Quarkus's own filters. */
    private static final int PRIORITY = 1000;

    private final AccessPolicy policy;
    private final RequestBodies bodies;

    AccessFilter(AccessPolicy policy, RequestBodies bodies) {
        this.policy = policy;
        this.bodies = bodies;
    }

    void register(@Observes Filters filters) {
        filters.register(this::filter, PRIORITY);
    }

    private void filter(RoutingContext context) {
        HttpServerRequest request = context.request();
        HttpServerResponse response = context.response()
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("Content-Security-Policy", "frame-ancestors 'none'")
                .putHeader("Cross-Origin-Resource-Policy", "same-origin")
                .putHeader("Referrer-Policy", "same-origin")
                .putHeader("Cache-Control", "no-store");
        var refusal = policy.check(context.normalizedPath(), authorityOf(request), request::getHeader);
        if (refusal.isPresent()) {
            refuse(
                    response,
                    Problem.of(
                            refusal.get().status(),
                            refusal.get().code(),
                            refusal.get().detail()));
        } else if (bodies.isDeclaredTooLarge(request.getHeader("Content-Length"))) {
            refuse(response, bodies.tooLarge());
        } else {
            context.next();
        }
    }

    private static void refuse(HttpServerResponse response, Problem problem) {
        if (problem.status() == 401) {
            response.putHeader("WWW-Authenticate", "Bearer");
        }
        response.setStatusCode(problem.status())
                .putHeader("Content-Type", Problem.MEDIA_TYPE)
                .end(Json.encode(problem));
    }

    private static String authorityOf(HttpServerRequest request) {
        HostAndPort authority = request.authority();
        if (authority == null) {
            return "";
        }
        return authority.port() < 0 ? authority.host() : authority.host() + ":" + authority.port();
    }
}
