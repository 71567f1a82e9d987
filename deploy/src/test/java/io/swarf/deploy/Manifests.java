package io.swarf.deploy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.StatefulSet;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import io.strimzi.api.kafka.model.kafka.Kafka;
import io.strimzi.api.kafka.model.nodepool.KafkaNodePool;
import io.strimzi.api.kafka.model.topic.KafkaTopic;
import io.strimzi.api.kafka.model.user.KafkaUser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The Kubernetes resources that kustomization.yaml lists, in the models of Kubernetes and Strimzi. */
final class Manifests {
    static final Path FOLDER = Path.of("kubernetes");
    static final ObjectMapper YAML = new YAMLMapper();

    /** The part of KEDA's resource that we use; there is no Java model of it. Jackson refuses any other field. */
    record ScaledObject(String apiVersion, String kind, Named metadata, Spec spec) {
        record Named(String name) {}

        record Spec(Named scaleTargetRef, int minReplicaCount, int maxReplicaCount, List<Trigger> triggers) {}

        record Trigger(String type, Named authenticationRef, Lag metadata) {}

        record Lag(
                String bootstrapServers,
                String consumerGroup,
                String topic,
                String lagThreshold,
                String offsetResetPolicy) {}
    }

    record TriggerAuthentication(String apiVersion, String kind, ScaledObject.Named metadata, Targets spec) {
        record Targets(List<Target> secretTargetRef) {}

        record Target(String parameter, String name, String key) {}
    }

    private static final Map<String, Class<?>> MODELS = Map.ofEntries(
            Map.entry("apps/v1 Deployment", Deployment.class),
            Map.entry("apps/v1 StatefulSet", StatefulSet.class),
            Map.entry("policy/v1 PodDisruptionBudget", PodDisruptionBudget.class),
            Map.entry("v1 Service", Service.class),
            Map.entry("v1 Secret", Secret.class),
            Map.entry("kafka.strimzi.io/v1 Kafka", Kafka.class),
            Map.entry("kafka.strimzi.io/v1 KafkaNodePool", KafkaNodePool.class),
            Map.entry("kafka.strimzi.io/v1 KafkaTopic", KafkaTopic.class),
            Map.entry("kafka.strimzi.io/v1 KafkaUser", KafkaUser.class),
            Map.entry("keda.sh/v1alpha1 ScaledObject", ScaledObject.class),
            Map.entry("keda.sh/v1alpha1 TriggerAuthentication", TriggerAuthentication.class));

    private Manifests() {}

    static JsonNode kustomization() {
        return documents(FOLDER.resolve("kustomization.yaml")).get(0);
    }

    static <T> List<T> all(Class<T> type) {
        List<T> resources = new ArrayList<>();
        for (JsonNode file : kustomization().get("resources")) {
            documents(FOLDER.resolve(file.asText())).stream()
                    .map(Manifests::model)
                    .filter(type::isInstance)
                    .forEach(resource -> resources.add(type.cast(resource)));
        }
        return resources;
    }

    /** The patches: first that of every pod, then that of every service. */
    static List<Deployment> patches() {
        return kustomization().get("patches").findValuesAsText("path").stream()
                .map(file -> (Deployment) model(documents(FOLDER.resolve(file)).get(0)))
                .toList();
    }

    static Object model(JsonNode document) {
        String kind = document.path("apiVersion").asText() + " "
                + document.path("kind").asText();
        if (!MODELS.containsKey(kind)) {
            throw new IllegalArgumentException("No model of " + kind);
        }
        return YAML.convertValue(document, MODELS.get(kind));
    }

    static List<JsonNode> documents(Path file) {
        try {
            return YAML.readerFor(JsonNode.class)
                    .<JsonNode>readValues(file.toFile())
                    .readAll();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Fields that a model does not know, at any depth. The models collect them rather than refuse them. */
    static List<String> unknownFields(Object value) throws ReflectiveOperationException {
        List<String> unknown = new ArrayList<>();
        if (value instanceof List<?> items) {
            for (Object item : items) {
                unknown.addAll(unknownFields(item));
            }
        } else if (value != null
                && !(value instanceof Enum)
                && value.getClass().getName().matches("io\\.(fabric8|strimzi)\\..*")) {
            for (Method getter : value.getClass().getMethods()) {
                if (getter.getName().equals("getAdditionalProperties")) {
                    if (getter.invoke(value) instanceof Map<?, ?> extra) {
                        extra.keySet()
                                .forEach(key -> unknown.add(value.getClass().getSimpleName() + "." + key));
                    }
                } else if (getter.getName().matches("get(?!NumericalAmount).+") && getter.getParameterCount() == 0) {
                    unknown.addAll(unknownFields(getter.invoke(value)));
                }
            }
        }
        return unknown;
    }
}
