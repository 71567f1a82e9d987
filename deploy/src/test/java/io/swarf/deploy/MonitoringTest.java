package io.swarf.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.micrometer.prometheus.PrometheusConfig;
import io.micrometer.prometheus.PrometheusMeterRegistry;
import io.swarf.messaging.StageName;
import io.swarf.messaging.stage.StageMetrics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

class MonitoringTest {
    private static final Path ALERTS = Path.of("monitoring/alerts.yaml");
    private static final Path ALERT_CASES = Path.of("monitoring/alerts-test.yaml");
    private static final Path DASHBOARD = Path.of("monitoring/dashboard.json");

    @Test
    @SuppressWarnings("deprecation") // It is the registry that Quarkus uses.
    void alertsAndPanelsUseSeriesThatTheWorkersExport() throws IOException {
        PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
        new StageMetrics(registry, StageName.PARSER).processed(1);

        assertThat(Tools.find("(swarf_\\w+)", Files.readString(ALERTS) + Files.readString(DASHBOARD)))
                .isNotEmpty()
                .isSubsetOf(Tools.find("(?m)^(swarf_\\w+)", registry.scrape()));
        assertThat(Tools.find("absent\\(\\w+\\{stage=\"(\\w+)\"", Files.readString(ALERTS)))
                .hasSameElementsAs(
                        Stream.of(StageName.values()).map(StageName::label).toList());
    }

    @Test
    void everyAlertHasACase() {
        assertThat(Manifests.documents(ALERT_CASES).get(0).findValuesAsText("alertname"))
                .hasSameElementsAs(Manifests.documents(ALERTS).get(0).findValuesAsText("alert"));
    }

    @Test
    @EnabledIfSystemProperty(named = "swarf.external", matches = "true")
    void alertsFireWhenTheyShould() throws IOException, InterruptedException {
        assertThat(Tools.run("promtool", "test", "rules", ALERT_CASES.toString()))
                .contains("SUCCESS");
    }

    @Test
    @EnabledIfSystemProperty(named = "swarf.external", matches = "true")
    void prometheusAcceptsEveryPanelsQuery(@TempDir Path folder) throws IOException, InterruptedException {
        List<Map<String, String>> rules = new ObjectMapper()
                .readTree(DASHBOARD.toFile()).findValuesAsText("expr").stream()
                        .map(query -> Map.of("record", "panel", "expr", query.replace("$__rate_interval", "1m")))
                        .toList();
        Path file = folder.resolve("panels.yaml");
        Manifests.YAML.writeValue(file.toFile(), Map.of("groups", List.of(Map.of("name", "panels", "rules", rules))));

        assertThat(Tools.run("promtool", "check", "rules", "--lint=none", file.toString()))
                .contains("SUCCESS: 8 rules");
    }
}
