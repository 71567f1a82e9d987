package io.swarf.deploy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import io.strimzi.api.kafka.model.kafka.Kafka;
import io.strimzi.api.kafka.model.nodepool.KafkaNodePool;
import io.strimzi.api.kafka.model.topic.KafkaTopic;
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

        record Trigger(String type, Lag metadata) {}

        record Lag(
                String bootstrapServers,
                String consumerGroup,
                String topic,
                String lagThreshold,
                String offsetResetPolicy) {}
    }

    private static final Map<String, Class<?>> MODELS = Map.of(
            "apps/v1 Deployment", Deployment.class,
            "policy/v1 PodDisruptionBudget", PodDisruptionBudget.class,
            "v1 Service", Service.class,
            "kafka.strimzi.io/v1 Kafka", Kafka.class,
            "kafka.strimzi.io/v1 KafkaNodePool", KafkaNodePool.class,
            "kafka.strimzi.io/v1 KafkaTopic", KafkaTopic.class,
            "keda.sh/v1alpha1 ScaledObject", ScaledObject.class);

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

    /** The patch that every Deployment gets. */
    static Deployment everyPod() {
        return (Deployment) model(
                documents(FOLDER.resolve(kustomization().at("/patches/0/path").asText()))
                        .get(0));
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
