package io.swarf.cli.pipeline;

import static java.util.Objects.requireNonNullElse;

import io.swarf.cli.ExitStatus;
import io.swarf.messaging.KafkaClients;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.PassingFault;
import io.swarf.messaging.Setting;
import io.swarf.messaging.Settings;
import io.swarf.messaging.Topics;
import io.swarf.messaging.client.PipelineClient;
import io.swarf.schema.format.PlainText;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.KafkaException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Runs a command against a pipeline, and turns what can go wrong on the way into one line and an exit status. */
final class Connection {
    private static final Duration REACH_WITHIN = Duration.ofSeconds(15);

    /** What a command does once it is connected; gives the exit status. */
    interface Action {
        int run(PipelineClient client) throws IOException, InterruptedException;
    }

    private Connection() {}

    static int with(ClusterOptions options, CommandSpec command, Action action) throws InterruptedException {
        Map<String, String> connection;
        try {
            connection = options.connection();
        } catch (IOException e) {
            throw new ParameterException(
                    command.commandLine(), "Cannot read --kafka-config " + options.configFile + ": " + e, e);
        }
        Settings environment = Settings.fromEnvironment();
        Settings settings =
                options.store == null ? environment : environment.with(Setting.STORE_LOCATION, options.store);
        return with(connection, settings, command.commandLine().getErr(), action);
    }

    static int with(Map<String, String> connection, Settings settings, PrintWriter err, Action action)
            throws InterruptedException {
        // Once the cluster has answered, a broker that is away is waited for.
        Map<String, String> patient = new HashMap<>(connection);
        patient.putIfAbsent(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, Integer.toString(Integer.MAX_VALUE));
        patient.putIfAbsent(ProducerConfig.MAX_BLOCK_MS_CONFIG, Integer.toString(Integer.MAX_VALUE));
        KafkaClients kafka = new KafkaClients(patient);
        try (PipelineClient client = new PipelineClient(kafka, settings)) {
            reach(kafka);
            return action.run(client);
        } catch (KafkaException | LastingFault | PassingFault | IOException e) {
            err.println("swarf: " + PlainText.of(causes(e)));
            err.flush();
            return ExitStatus.FAILED;
        }
    }

    /** Runs a step, and gives the reason if it can never succeed. */
    static Optional<String> obstacleTo(Runnable step) {
        try {
            step.run();
            return Optional.empty();
        } catch (LastingFault fault) {
            return Optional.of(fault.getMessage());
        }
    }

    /** An exception's message followed by its root cause's, which is where Kafka and TLS say what is wrong. */
    static String causes(Throwable thrown) {
        Throwable root = thrown;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        String message = String.valueOf(thrown.getMessage());
        String reason = requireNonNullElse(root.getMessage(), root.toString());
        return message.contains(reason) ? message : message + ": " + reason;
    }

    private static void reach(KafkaClients kafka) {
        try (Consumer<byte[], byte[]> consumer = kafka.reader()) {
            consumer.partitionsFor(Topics.RELEASES, REACH_WITHIN);
        } catch (org.apache.kafka.common.errors.TimeoutException e) {
            throw new KafkaException(
                    "No Kafka broker answered at " + kafka.servers() + " within " + REACH_WITHIN.toSeconds()
                            + " s. Is the pipeline running, and does it need TLS or SASL (--kafka-config)?");
        } catch (KafkaException e) {
            throw new KafkaException("Cannot connect to Kafka at " + kafka.servers(), e);
        }
    }
}
