package io.swarf.messaging.cluster;

import io.swarf.messaging.KafkaClients;
import io.swarf.messaging.PassingFault;
import io.swarf.messaging.Setting;
import io.swarf.messaging.Settings;
import io.swarf.messaging.Topics;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.TopicExistsException;

/** The topics' settings. Topics that exist are left as the operator has them. */
public final class TopicLayout {
    /** A consumer that is less than this far behind sees every result, even of a revision released twice. */
    private static final Duration COMPACTION_LAG = Duration.ofDays(1);

    private TopicLayout() {}

    public static List<NewTopic> topics(Settings settings) {
        int partitions = settings.number(Setting.TOPICS_PARTITIONS);
        short replicas = (short) settings.number(Setting.TOPICS_REPLICAS);
        Map<String, String> kept = expiring(settings.duration(Setting.RETENTION));
        Map<String, String> compacted = Map.of(
                TopicConfig.CLEANUP_POLICY_CONFIG,
                TopicConfig.CLEANUP_POLICY_COMPACT,
                TopicConfig.MIN_COMPACTION_LAG_MS_CONFIG,
                Long.toString(COMPACTION_LAG.toMillis()));
        List<NewTopic> topics = new ArrayList<>();
        // The workbench draws a part from its record on the AAG topic, so that is kept as long as its release.
        for (String name :
                List.of(Topics.RELEASES, Topics.ANNOTATIONS, Topics.FAILURES, Topics.COMPARISONS, Topics.AAGS)) {
            topics.add(new NewTopic(name, partitions, replicas).configs(kept));
        }
        for (String name : List.of(Topics.BREPS, Topics.CANDIDATES, Topics.ANALYSES)) {
            topics.add(new NewTopic(name, partitions, replicas).configs(expiring(Topics.INTERNAL_RETENTION)));
        }
        topics.add(new NewTopic(Topics.FEATURES, partitions, replicas).configs(compacted));
        topics.add(new NewTopic(Topics.REPLAYS, 1, replicas).configs(kept));
        topics.add(new NewTopic(Topics.CATALOG, 1, replicas).configs(compacted));
        return topics;
    }

    /** Creates the missing topics or, where that is left to the operator, throws until they are there. */
    public static void ensure(KafkaClients kafka, Settings settings) throws InterruptedException, ExecutionException {
        Admin admin = kafka.admin();
        try {
            Set<String> present = admin.listTopics().names().get();
            List<NewTopic> missing = topics(settings).stream()
                    .filter(topic -> !present.contains(topic.name()))
                    .toList();
            if (!missing.isEmpty() && !settings.flag(Setting.TOPICS_CREATE)) {
                throw PassingFault.ofPipeline(
                        "These topics do not exist yet: "
                                + missing.stream().map(NewTopic::name).toList(),
                        null);
            }
            for (KafkaFuture<Void> created :
                    admin.createTopics(missing).values().values()) {
                try {
                    created.get();
                } catch (ExecutionException e) {
                    if (!(e.getCause() instanceof TopicExistsException)) {
                        throw e;
                    }
                }
            }
        } finally {
            admin.close(Duration.ZERO);
        }
    }

    private static Map<String, String> expiring(Duration retention) {
        return Map.of(TopicConfig.RETENTION_MS_CONFIG, Long.toString(retention.toMillis()));
    }
}
