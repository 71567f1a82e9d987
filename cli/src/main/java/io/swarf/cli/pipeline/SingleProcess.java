package io.swarf.cli.pipeline;

import io.quarkus.runtime.Quarkus;
import io.swarf.cli.ExitStatus;
import io.swarf.messaging.Setting;
import io.swarf.messaging.Settings;
import io.swarf.messaging.broker.EmbeddedBroker;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.BindException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** The whole pipeline in this process: the broker, and one Quarkus application of all workers and the workbench. */
final class SingleProcess {
    private static final Duration READY_POLL = Duration.ofMillis(100);
    private static final Duration STOP_WITHIN = Duration.ofSeconds(30);

    /** A workstation's results stay usable; only the work between the stages expires. */
    private static final String KEEP = "36500d";

    private final PrintWriter err;
    private final Connection.Action whenReady;

    SingleProcess(PrintWriter err, Connection.Action whenReady) {
        this.err = err;
        this.whenReady = whenReady;
    }

    /** Returns when the process is told to stop. */
    int run(Path folder, int kafkaPort, int httpPort) {
        CountDownLatch stopped = new CountDownLatch(1);
        try (DataFolder data = DataFolder.open(folder)) {
            int http = available(httpPort, "--http-port");
            int kafka = available(kafkaPort, "--kafka-port");
            err.println("Starting the broker and the workers...");
            try (EmbeddedBroker broker = EmbeddedBroker.start(data.broker(), kafka)) {
                // Quarkus stops the workers on a signal; this keeps the process until the broker has stopped too.
                Runtime.getRuntime().addShutdownHook(new Thread(() -> await(stopped), "swarf-stop"));
                configure(data, broker, http);
                Thread announcer = new Thread(() -> announce(data, broker, http), "swarf-up");
                announcer.setDaemon(true);
                announcer.start();
                AtomicInteger status = new AtomicInteger();
                Quarkus.run(null, (code, thrown) -> status.set(code == 0 ? 0 : ExitStatus.FAILED));
                return status.get();
            }
        } catch (IOException | RuntimeException e) {
            err.println("swarf: " + Connection.causes(e));
            err.flush();
            return ExitStatus.FAILED;
        } finally {
            stopped.countDown();
        }
    }

    private static void configure(DataFolder data, EmbeddedBroker broker, int httpPort) {
        System.setProperty("kafka.bootstrap.servers", broker.bootstrapServers());
        System.setProperty("kafka.security.protocol", "PLAINTEXT");
        System.setProperty("quarkus.http.host", EmbeddedBroker.HOST);
        System.setProperty("quarkus.http.port", Integer.toString(httpPort));
        // The same name after a kill ends the old transactions and takes the partitions back at once.
        System.setProperty(Setting.INSTANCE.key(), "up");
        System.setProperty(Setting.JOIN_STATE_DIR.key(), data.joinState().toString());
        unlessSet(Setting.STORE_LOCATION, data.store().toString());
        unlessSet(Setting.RETENTION, KEEP);
        unlessSet(Setting.ANNOTATIONS_WINDOW, KEEP);
    }

    private static void unlessSet(Setting setting, String value) {
        if (System.getProperty(setting.key()) == null && System.getenv(setting.environmentName()) == null) {
            System.setProperty(setting.key(), value);
        }
    }

    private void announce(DataFolder data, EmbeddedBroker broker, int httpPort) {
        String address = "http://" + EmbeddedBroker.HOST + ":" + httpPort + "/";
        try {
            while (!answers(address + "q/health/ready")) {
                Thread.sleep(READY_POLL.toMillis());
            }
            Connection.with(
                    Map.of("bootstrap.servers", broker.bootstrapServers()), Settings.fromEnvironment(), err, whenReady);
            err.println("Swarf is up; Ctrl-C stops it.");
            err.println("  Workbench  " + address);
            err.println("  Kafka      " + broker.bootstrapServers());
            err.println("  Data       " + data.root());
            err.flush();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static boolean answers(String url) {
        try {
            HttpURLConnection connection =
                    (HttpURLConnection) URI.create(url).toURL().openConnection(Proxy.NO_PROXY);
            try {
                return connection.getResponseCode() == HttpURLConnection.HTTP_OK;
            } finally {
                connection.disconnect();
            }
        } catch (IOException notYet) {
            return false;
        }
    }

    /** The port itself, or a free one for 0. */
    private static int available(int port, String option) throws IOException {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (BindException e) {
            throw new IOException(
                    "Port " + port + " cannot be used (" + e.getMessage() + "); choose another with " + option, e);
        }
    }

    private static void await(CountDownLatch stopped) {
        try {
            var unused = stopped.await(STOP_WITHIN.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
