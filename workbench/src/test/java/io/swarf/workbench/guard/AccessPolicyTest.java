package io.swarf.workbench.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccessPolicyTest {
    private static final String TOKEN = "sixteen-letters!";
    private static final String API = "/api/releases";
    private static final String LOCAL = "localhost:8080";
    private static final String SERVED = "served";

    private final AccessPolicy local = new AccessPolicy("127.0.0.1", List.of(), null);
    private final AccessPolicy wide = new AccessPolicy("0.0.0.0", List.of("CAM.example:443"), TOKEN);

    @ParameterizedTest
    @ValueSource(strings = {"localhost", "LOCALHOST:8080", "127.0.0.1:9", "[::1]", "[::1]:8080"})
    void servesLocalNames(String host) {
        assertThat(answer(local, API, host, Map.of())).isEqualTo(SERVED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "cam.example", "localhost.example", "127.0.0.1.example:8080"})
    void refusesOtherNamesOnEveryPath(String host) {
        for (String path : List.of("/", API, "/q/health/ready", "/q/metrics")) {
            assertThat(answer(local, path, host, Map.of())).isEqualTo("HOST_REFUSED");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "http://cam.example", "http://localhost:8081", "http://localhost:8080.example"})
    void refusesOtherOrigins(String origin) {
        assertThat(answer(local, API, LOCAL, Map.of("Origin", origin))).isEqualTo("ORIGIN_REFUSED");
    }

    @Test
    void anotherSiteMayLinkToThePageAndNothingElse() {
        Map<String, String> link = Map.of("Sec-Fetch-Site", "cross-site", "Sec-Fetch-Mode", "navigate");

        assertThat(answer(local, "/", LOCAL, link)).isEqualTo(SERVED);
        assertThat(answer(local, API, LOCAL, link)).isEqualTo("ORIGIN_REFUSED");
        assertThat(answer(local, API, LOCAL, Map.of("Sec-Fetch-Site", "same-site")))
                .isEqualTo("ORIGIN_REFUSED");
        assertThat(answer(local, API, LOCAL, Map.of("Sec-Fetch-Site", "same-origin", "Origin", "http://" + LOCAL)))
                .isEqualTo(SERVED);
    }

    @Test
    void aTokenGuardsAllButThePageAndTheProbes() {
        for (String wrong : List.of("", TOKEN, "Bearer ", "Bearer " + TOKEN + "x", "Basic " + TOKEN)) {
            assertThat(answer(wide, API, "cam.example", Map.of("Authorization", wrong)))
                    .isEqualTo("TOKEN_REQUIRED");
        }
        assertThat(answer(wide, API, "cam.example", Map.of("Authorization", "bearer " + TOKEN)))
                .isEqualTo(SERVED);
        assertThat(answer(wide, API, "other.example", Map.of("Authorization", "Bearer " + TOKEN)))
                .isEqualTo("HOST_REFUSED");
        assertThat(answer(wide, "/q/openapi", "cam.example", Map.of())).isEqualTo("TOKEN_REQUIRED");
        assertThat(answer(wide, "/assets/live.js", "cam.example", Map.of())).isEqualTo(SERVED);
        assertThat(answer(wide, "/q/health/ready", "pod.example", Map.of())).isEqualTo(SERVED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.0.0.0", "::", "192.0.2.1"})
    void willNotListenWidelyWithoutAToken(String address) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new AccessPolicy(address, List.of(), null))
                .withMessageContaining("without authentication");
    }

    @Test
    void willNotTakeFurtherNamesWithoutATokenOrAWeakToken() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new AccessPolicy("127.0.0.1", List.of("cam.example"), null))
                .withMessageContaining("needs SWARF_WORKBENCH_TOKEN");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new AccessPolicy("0.0.0.0", List.of(), "secret"))
                .withMessageContaining("at least 16");
    }

    private static String answer(AccessPolicy policy, String path, String host, Map<String, String> headers) {
        return policy.check(path, host, headers::get)
                .map(AccessPolicy.Refusal::code)
                .orElse(SERVED);
    }
}
