package io.swarf.deploy;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import io.strimzi.api.kafka.model.topic.KafkaTopic;
import io.swarf.deploy.Manifests.ScaledObject;
import io.swarf.messaging.Setting;
import io.swarf.messaging.Settings;
import io.swarf.messaging.StageName;
import io.swarf.messaging.Topics;
import io.swarf.messaging.cluster.TopicLayout;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.NewTopic;
import org.junit.jupiter.api.Test;

class KubernetesTest {
    private final List<Deployment> deployments = Manifests.all(Deployment.class);

    @Test
    void noManifestHasAnUnknownField() throws ReflectiveOperationException {
        assertThat(Manifests.unknownFields(Manifests.all(Object.class))).isEmpty();
        assertThat(Manifests.unknownFields(Manifests.everyPod())).isEmpty();
    }

    @Test
    void aMisspeltFieldWouldBeFound() throws IOException, ReflectiveOperationException {
        String deployment =
                "{apiVersion: apps/v1, kind: Deployment, spec: {template: {spec: {containers: [{imge: a}]}}}}";
        String topic = "{apiVersion: kafka.strimzi.io/v1, kind: KafkaTopic, spec: {partitons: 6}}";

        assertThat(Manifests.unknownFields(Manifests.model(Manifests.YAML.readTree(deployment))))
                .containsExactly("Container.imge");
        assertThat(Manifests.unknownFields(Manifests.model(Manifests.YAML.readTree(topic))))
                .containsOnly("KafkaTopicSpec.partitons");
    }

    @Test
    void theTopicsAreThoseThatTheWorkersWouldCreate() {
        List<NewTopic> declared = Manifests.all(KafkaTopic.class).stream()
                .map(topic -> new NewTopic(
                                topic.getMetadata().getName(),
                                topic.getSpec().getPartitions(),
                                topic.getSpec().getReplicas().shortValue())
                        .configs(topic.getSpec().getConfig().entrySet().stream()
                                .collect(toMap(
                                        Map.Entry::getKey,
                                        entry -> entry.getValue().toString()))))
                .toList();

        assertThat(declared)
                .containsExactlyInAnyOrderElementsOf(
                        TopicLayout.topics(Settings.of(Map.of(Setting.TOPICS_REPLICAS, "3"))));
    }

    @Test
    void eachStageScalesOnItsOwnLag() {
        Map<String, String> watched = Manifests.all(ScaledObject.class).stream()
                .flatMap(scaler -> scaler.spec().triggers().stream())
                .collect(toMap(
                        trigger -> trigger.metadata().consumerGroup(),
                        trigger -> trigger.metadata().topic()));

        assertThat(watched)
                .hasSize(StageName.values().length)
                .isEqualTo(Map.of(
                        StageName.PARSER.group(), Topics.RELEASES,
                        StageName.AAG.group(), Topics.BREPS,
                        StageName.RULE.group(), Topics.AAGS,
                        StageName.GRAPH.group(), Topics.AAGS,
                        StageName.JOIN.group(), Topics.CANDIDATES,
                        StageName.ANALYSIS.group(), Topics.ANALYSES));
    }

    @Test
    void scalersOwnTheReplicaCountAndStayWithinThePartitions() {
        int partitions = Settings.of(Map.of()).number(Setting.TOPICS_PARTITIONS);

        assertThat(Manifests.all(ScaledObject.class)).isNotEmpty().allSatisfy(scaler -> {
            assertThat(scaler.spec().maxReplicaCount()).isBetween(scaler.spec().minReplicaCount(), partitions);
            assertThat(deployment(scaler.spec().scaleTargetRef().name())
                            .getSpec()
                            .getReplicas())
                    .isNull();
        });
    }

    @Test
    void theRecognizersRunApart() {
        assertThat(container(deployment("swarf-rule-recognizer")).getEnv())
                .extracting(variable -> variable.getName() + "=" + variable.getValue())
                .containsExactly(Setting.GRAPH_ENABLED.environmentName() + "=false");
        assertThat(container(deployment("swarf-graph-recognizer")).getEnv())
                .extracting(variable -> variable.getName() + "=" + variable.getValue())
                .containsExactly(Setting.RULE_ENABLED.environmentName() + "=false");
    }

    @Test
    void everyDeploymentHasResourcesABudgetAndATaggedImage() {
        List<PodDisruptionBudget> budgets = Manifests.all(PodDisruptionBudget.class);

        assertThat(deployments).hasSize(6).allSatisfy(deployment -> {
            Container container = container(deployment);
            Map<String, String> labels =
                    deployment.getSpec().getTemplate().getMetadata().getLabels();
            assertThat(deployment.getSpec().getSelector().getMatchLabels()).isEqualTo(labels);
            assertThat(budgets)
                    .extracting(budget -> budget.getSpec().getSelector().getMatchLabels())
                    .containsOnlyOnce(labels);
            assertThat(container.getResources().getRequests()).containsKeys("cpu", "memory");
            assertThat(container.getResources().getLimits()).containsKey("memory");
            assertThat(Manifests.kustomization().get("images").findValuesAsText("name"))
                    .contains(container.getImage());
            assertThat(container.getName())
                    .as("the name by which the patch finds it")
                    .isEqualTo(container(Manifests.everyPod()).getName());
        });
    }

    @Test
    void everyPodIsProbedUnprivilegedAndGivenTimeToStop() {
        PodSpec pod = Manifests.everyPod().getSpec().getTemplate().getSpec();
        Container container = container(Manifests.everyPod());

        assertThat(Manifests.kustomization().at("/patches/0/target").toString()).isEqualTo("{\"kind\":\"Deployment\"}");
        assertThat(List.of(container.getStartupProbe(), container.getReadinessProbe(), container.getLivenessProbe()))
                .extracting(probe -> probe.getHttpGet().getPath())
                .containsExactly("/q/health/started", "/q/health/ready", "/q/health/live");
        assertThat(pod.getSecurityContext().getRunAsNonRoot()).isTrue();
        assertThat(pod.getTerminationGracePeriodSeconds()).isGreaterThan(30);
    }

    private Deployment deployment(String name) {
        return deployments.stream()
                .filter(deployment -> deployment.getMetadata().getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static Container container(Deployment deployment) {
        return deployment.getSpec().getTemplate().getSpec().getContainers().get(0);
    }
}
