package io.swarf.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.swarf.messaging.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

class ContainersTest {
    private static final Path DOCKERFILE = Path.of("Dockerfile");
    private static final Path COMPOSE = Path.of("compose.yaml");

    @Test
    void eachImageHoldsAQuarkusApplicationAndIsNotRoot() throws IOException {
        String dockerfile = Files.readString(DOCKERFILE);

        assertThat(Tools.find("(?m)^USER (.*)", dockerfile)).containsExactly("10001");
        assertThat(Tools.find("FROM runtime AS \\w+\nCOPY ([\\w-]+)/target/quarkus-app/", dockerfile))
                .hasSize(5)
                .allSatisfy(module ->
                        assertThat(Path.of("..", module, "pom.xml")).content().contains("quarkus-maven-plugin"));
    }

    @Test
    void theCommandLinesImageHoldsTheDistributionsFolder() throws IOException {
        assertThat(DOCKERFILE)
                .content()
                .contains("AS cli\nCOPY distribution/target/swarf/ ./", "PATH=/opt/swarf/bin:", "WORKDIR /opt/swarf");
        assertThat(Path.of("Dockerfile.dockerignore")).content().contains("!distribution/target/swarf\n");
        assertThat(Path.of("../distribution/src/main/assembly/archive.xml"))
                .content()
                .contains("${project.build.directory}/swarf<");
    }

    @Test
    void composeAndKubernetesUseThoseImagesAtThisVersion() throws IOException {
        String version = Tools.find("<version>(.*)</version>", Files.readString(Path.of("pom.xml")))
                .get(0);
        List<String> images = Tools.find("FROM runtime AS (\\w+)", Files.readString(DOCKERFILE)).stream()
                .map(target -> "swarf/" + target + ":" + version)
                .toList();
        List<String> kustomized = new ArrayList<>();
        for (JsonNode image : Manifests.kustomization().get("images")) {
            kustomized.add(
                    image.get("name").asText() + ":" + image.get("newTag").asText());
        }

        assertThat(kustomized).hasSameElementsAs(images);
        assertThat(Tools.find("image: (swarf/.*)", Files.readString(COMPOSE))).hasSameElementsAs(images);
        assertThat(Manifests.documents(COMPOSE).get(0).get("services").findParents("build"))
                .allSatisfy(service -> assertThat(service.get("image").asText())
                        .startsWith("swarf/" + service.at("/build/target").asText() + ":"));
    }

    @Test
    void everyVariableIsASetting() throws IOException {
        List<String> settings = Stream.concat(
                        Stream.of(Setting.values()).map(Setting::environmentName),
                        Stream.of("SWARF_WORKBENCH_TOKEN", "SWARF_WORKBENCH_HOSTS"))
                .toList();
        StringBuilder text = new StringBuilder(Files.readString(COMPOSE));
        try (Stream<Path> files = Files.list(Manifests.FOLDER)) {
            for (Path file : files.toList()) {
                text.append(Files.readString(file));
            }
        }

        assertThat(Tools.find("(SWARF_[A-Z0-9_]+)", text.toString()))
                .isNotEmpty()
                .isSubsetOf(settings);
    }

    @Test
    void composePublishesPortsOnLoopbackOnly() {
        assertThat(Manifests.documents(COMPOSE).get(0).findValues("ports"))
                .hasSize(2)
                .allSatisfy(
                        ports -> ports.forEach(port -> assertThat(port.asText()).startsWith("127.0.0.1:")));
    }

    @Test
    @EnabledIfSystemProperty(named = "swarf.external", matches = "true")
    void dockerComposeAcceptsTheFile() throws IOException, InterruptedException {
        String resolved = Tools.run(
                "env",
                "SWARF_WORKBENCH_TOKEN=a-token-for-this-test",
                "docker-compose",
                "--profile",
                "cli",
                "-f",
                COMPOSE.toString(),
                "config");

        assertThat(Tools.find("(KAFKA_BOOTSTRAP_SERVERS)", resolved)).hasSize(8);
    }
}
