package io.swarf.deploy;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.LabelSelector;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.VolumeMount;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.StatefulSet;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import io.strimzi.api.kafka.model.kafka.Kafka;
import io.strimzi.api.kafka.model.topic.KafkaTopic;
import io.strimzi.api.kafka.model.user.KafkaUser;
import io.swarf.deploy.Manifests.ScaledObject;
import io.swarf.messaging.Setting;
import io.swarf.messaging.Settings;
import io.swarf.messaging.StageName;
import io.swarf.messaging.Topics;
import io.swarf.messaging.cluster.TopicLayout;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.NewTopic;
import org.junit.jupiter.api.Test;

class KubernetesTest {
    private final List<Deployment> deployments = Manifests.all(Deployment.class);

    @Test
    void noManifestHasAnUnknownField() throws ReflectiveOperationException {
        assertThat(Manifests.unknownFields(Manifests.all(Object.class))).isEmpty();
        assertThat(Manifests.unknownFields(Manifests.patches())).isEmpty();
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
    void eachStageButTheJoinScalesOnItsOwnLag() {
        Map<String, String> watched = Manifests.all(ScaledObject.class).stream()
                .flatMap(scaler -> scaler.spec().triggers().stream())
                .collect(toMap(
                        trigger -> trigger.metadata().consumerGroup(),
                        trigger -> trigger.metadata().topic()));

        assertThat(watched)
                .hasSize(StageName.values().length - 1)
                .isEqualTo(Map.of(
                        StageName.PARSER.group(), Topics.RELEASES,
                        StageName.AAG.group(), Topics.BREPS,
                        StageName.RULE.group(), Topics.AAGS,
                        StageName.GRAPH.group(), Topics.AAGS,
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
                .contains(Setting.GRAPH_ENABLED.environmentName() + "=false");
        assertThat(container(deployment("swarf-graph-recognizer")).getEnv())
                .extracting(variable -> variable.getName() + "=" + variable.getValue())
                .contains(Setting.RULE_ENABLED.environmentName() + "=false");
    }

    @Test
    void theJoinRunsAloneOnItsOwnVolumeWithAStandby() {
        StatefulSet join = Manifests.all(StatefulSet.class).get(0);
        Container container =
                join.getSpec().getTemplate().getSpec().getContainers().get(0);
        VolumeMount volume = container.getVolumeMounts().get(0);

        assertThat(variable(container, Setting.ANALYSIS_ENABLED.environmentName())
                        .getValue())
                .isEqualTo("false");
        assertThat(variable(container(deployment("swarf-analysis")), Setting.JOIN_ENABLED.environmentName())
                        .getValue())
                .isEqualTo("false");
        assertThat(Integer.valueOf(variable(container, Setting.JOIN_STANDBYS.environmentName())
                        .getValue()))
                .isBetween(1, join.getSpec().getReplicas() - 1);
        assertThat(variable(container, Setting.JOIN_STATE_DIR.environmentName()).getValue())
                .startsWith(volume.getMountPath() + "/");
        assertThat(join.getSpec().getVolumeClaimTemplates())
                .extracting(claim -> claim.getMetadata().getName())
                .contains(volume.getName());
        assertThat(variable(container, Setting.INSTANCE.environmentName())
                        .getValueFrom()
                        .getFieldRef()
                        .getFieldPath())
                .isEqualTo("metadata.name");
    }

    @Test
    void everyPodHasResourcesAUserATaggedImageAndButForTheCommandLineABudget() {
        List<PodDisruptionBudget> budgets = Manifests.all(PodDisruptionBudget.class);
        Map<LabelSelector, PodTemplateSpec> pods = new HashMap<>();
        deployments.forEach(
                each -> pods.put(each.getSpec().getSelector(), each.getSpec().getTemplate()));
        Manifests.all(StatefulSet.class)
                .forEach(each ->
                        pods.put(each.getSpec().getSelector(), each.getSpec().getTemplate()));

        assertThat(pods).hasSize(8).allSatisfy((selector, pod) -> {
            Container container = pod.getSpec().getContainers().get(0);
            assertThat(selector.getMatchLabels()).isEqualTo(pod.getMetadata().getLabels());
            assertThat(budgets)
                    .filteredOn(budget -> budget.getSpec().getSelector().equals(selector))
                    .hasSize(container.getImage().equals("swarf/cli") ? 0 : 1);
            assertThat(container.getResources().getRequests()).containsKeys("cpu", "memory");
            assertThat(container.getResources().getLimits()).containsKey("memory");
            assertThat(Manifests.kustomization().get("images").findValuesAsText("name"))
                    .contains(container.getImage());
            assertThat(Manifests.patches())
                    .as("the name by which the patches find it")
                    .extracting(patch -> container(patch).getName())
                    .containsOnly(container.getName());
            assertThat(Manifests.all(KafkaUser.class))
                    .extracting(user -> user.getMetadata().getName())
                    .contains(variable(container, "KAFKA_SASL_JAAS_CONFIG")
                            .getValueFrom()
                            .getSecretKeyRef()
                            .getName());
        });
    }

    @Test
    void kafkaDemandsTlsALoginAndAnAcl() {
        var kafka = Manifests.all(Kafka.class).get(0).getSpec();

        assertThat(kafka.getKafka().getListeners()).singleElement().satisfies(listener -> {
            assertThat(listener.isTls()).isTrue();
            assertThat(listener.getAuth().getType()).isEqualTo("scram-sha-512");
            assertThat(Manifests.FOLDER.resolve("settings.env")).content().contains("bootstrap:" + listener.getPort());
            assertThat(Manifests.all(ScaledObject.class))
                    .flatMap(scaler -> scaler.spec().triggers())
                    .allSatisfy(trigger -> {
                        assertThat(trigger.metadata().bootstrapServers()).endsWith(":" + listener.getPort());
                        assertThat(trigger.authenticationRef())
                                .isEqualTo(Manifests.all(Manifests.TriggerAuthentication.class)
                                        .get(0)
                                        .metadata());
                    });
        });
        assertThat(kafka.getKafka().getAuthorization().getType()).isEqualTo("simple");
        assertThat(kafka.getEntityOperator().getUserOperator()).isNotNull();
    }

    @Test
    void everyPodIsUnprivilegedAndEveryServiceProbedAndGivenTimeToStop() {
        PodSpec pod = Manifests.patches().get(0).getSpec().getTemplate().getSpec();
        PodSpec service = Manifests.patches().get(1).getSpec().getTemplate().getSpec();
        Container container = service.getContainers().get(0);

        assertThat(Manifests.kustomization().get("patches").findValuesAsText("kind"))
                .containsOnly("Deployment|StatefulSet");
        assertThat(List.of(container.getStartupProbe(), container.getReadinessProbe(), container.getLivenessProbe()))
                .extracting(probe -> probe.getHttpGet().getPath())
                .containsExactly("/q/health/started", "/q/health/ready", "/q/health/live");
        assertThat(pod.getSecurityContext().getRunAsNonRoot()).isTrue();
        assertThat(service.getTerminationGracePeriodSeconds()).isGreaterThan(30);
    }

    private static EnvVar variable(Container container, String name) {
        return container.getEnv().stream()
                .filter(variable -> variable.getName().equals(name))
                .findFirst()
                .orElseThrow();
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
