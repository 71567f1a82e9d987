package io.swarf.workbench.guard;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.security.MessageDigest;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Decides which requests are served. The Host check stops DNS rebinding, the origin checks stop other sites' pages,
 * and the token stops other people. Without a token the workbench must be reachable from this machine alone.
 */
public final class AccessPolicy {
    private static final int SHORTEST_TOKEN = 16;
    private static final Set<String> LOCAL_NAMES = Set.of("localhost", "127.0.0.1", "[::1]");
    private static final Set<String> OWN_SITE = Set.of("same-origin", "none");
    private static final String BEARER = "Bearer ";

    private final Set<String> furtherNames;
    private final @Nullable String token;

    /** Why a request is not served. */
    public record Refusal(int status, String code, String detail) {}

    /**
     * @param listenOn the address or name that the server binds to
     * @param hosts names under which the workbench is reached, besides the local ones
     * @throws IllegalArgumentException if these settings would let others in without a token
     */
    public AccessPolicy(String listenOn, Collection<String> hosts, @Nullable String token) {
        this.furtherNames = hosts.stream().map(AccessPolicy::nameOf).collect(Collectors.toUnmodifiableSet());
        this.token = token;
        if (token != null && !token.matches("[!-~]{" + SHORTEST_TOKEN + ",}")) {
            throw new IllegalArgumentException("SWARF_WORKBENCH_TOKEN must have at least " + SHORTEST_TOKEN
                    + " printable ASCII characters and no spaces");
        }
        if (token == null && !isLoopback(listenOn)) {
            throw new IllegalArgumentException("The workbench will not listen on " + listenOn
                    + " without authentication: set SWARF_WORKBENCH_TOKEN, or listen on 127.0.0.1");
        }
        if (token == null && !LOCAL_NAMES.containsAll(furtherNames)) {
            throw new IllegalArgumentException(
                    "SWARF_WORKBENCH_HOSTS lets other machines in, so it needs SWARF_WORKBENCH_TOKEN");
        }
    }

    /**
     * Gives the reason to refuse a request, if there is one.
     *
     * @param path normalized, without dot segments or escaped letters
     * @param authority the Host header, or its counterpart in HTTP/2
     */
    public Optional<Refusal> check(String path, String authority, Function<String, @Nullable String> header) {
        // A cluster's probes and scrapers use the pod's address and have no token; these paths hold no part data.
        if (token != null && (path.equals("/q/metrics") || path.equals("/q/health") || path.startsWith("/q/health/"))) {
            return Optional.empty();
        }
        String name = nameOf(authority);
        if (!LOCAL_NAMES.contains(name) && !furtherNames.contains(name)) {
            return refuse(403, "HOST_REFUSED", "The host name '" + name + "' is not in SWARF_WORKBENCH_HOSTS.");
        }
        String site = header.apply("Sec-Fetch-Site");
        boolean document = path.equals("/") || path.equals("/revisions");
        boolean followsLink = document && "navigate".equals(header.apply("Sec-Fetch-Mode"));
        boolean otherSite = site != null && !OWN_SITE.contains(site) && !followsLink;
        if (otherSite || !isOwnOrigin(header.apply("Origin"), authority)) {
            return refuse(403, "ORIGIN_REFUSED", "Pages of other origins may not use the workbench.");
        }
        // The page itself is open, so that it can ask for the token.
        boolean page = document || path.startsWith("/assets/");
        if (!page && !isAuthorized(header.apply("Authorization"))) {
            return refuse(401, "TOKEN_REQUIRED", "Send the workbench's token as 'Authorization: Bearer TOKEN'.");
        }
        return Optional.empty();
    }

    private boolean isAuthorized(@Nullable String authorization) {
        return token == null
                || (authorization != null
                        && authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())
                        && MessageDigest.isEqual(
                                authorization.substring(BEARER.length()).getBytes(UTF_8), token.getBytes(UTF_8)));
    }

    /** Either scheme is taken, because a proxy in front may end TLS. */
    private static boolean isOwnOrigin(@Nullable String origin, String authority) {
        return origin == null
                || origin.equalsIgnoreCase("http://" + authority)
                || origin.equalsIgnoreCase("https://" + authority);
    }

    private static String nameOf(String authority) {
        int colon = authority.lastIndexOf(':');
        String name = colon > authority.lastIndexOf(']') ? authority.substring(0, colon) : authority;
        return name.strip().toLowerCase(Locale.ROOT);
    }

    private static boolean isLoopback(String address) {
        try {
            for (InetAddress resolved : InetAddress.getAllByName(address)) {
                if (!resolved.isLoopbackAddress()) {
                    return false;
                }
            }
            return true;
        } catch (UnknownHostException e) {
            return false;
        }
    }

    private static Optional<Refusal> refuse(int status, String code, String detail) {
        return Optional.of(new Refusal(status, code, detail));
    }
}
