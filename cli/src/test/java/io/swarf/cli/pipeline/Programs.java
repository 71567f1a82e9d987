package io.swarf.cli.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Starts the packaged programs as processes, keeps their output under target/it, and ends those it started. */
final class Programs implements AutoCloseable {
    static final Path EXAMPLES = Path.of("..", "examples");

    /** Parts with features of every kind. */
    static final Path TEST_PARTS = Path.of("../library/src/test/resources/parts");

    private static final String RUNNER = "target/swarf-runner.jar";
    private static final List<String> FRUGAL = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx1g");

    private final Path logs;
    private final List<Process> started = new CopyOnWriteArrayList<>();

    /** A started program. */
    record Running(Process process, Path out, Path err) {
        int exitStatus() throws InterruptedException {
            return process.waitFor();
        }

        String stdout() {
            return read(out);
        }

        String stderr() {
            return read(err);
        }

        /** As kill -9. */
        void kill() throws InterruptedException {
            process.destroyForcibly().waitFor();
        }

        /** As Ctrl-C. */
        void stop() throws InterruptedException {
            process.destroy();
            process.waitFor();
        }

        void await(BooleanSupplier condition) throws InterruptedException {
            while (true) {
                boolean alive = process.isAlive();
                if (condition.getAsBoolean()) {
                    return;
                }
                assertThat(alive).as(() -> "The process ended:\n" + stderr()).isTrue();
                Thread.sleep(100);
            }
        }

        void awaitReady(int httpPort) throws InterruptedException {
            await(() -> get(httpPort, "/q/health/ready").isPresent());
        }
    }

    Programs(Class<?> test) throws IOException {
        logs = Files.createDirectories(Path.of("target", "it", test.getSimpleName()));
    }

    static List<Path> exampleParts() throws IOException {
        try (Stream<Path> files = Files.list(EXAMPLES)) {
            return files.filter(file -> file.toString().endsWith(".step"))
                    .sorted()
                    .toList();
        }
    }

    /** What swarf recognize prints. */
    static String recognize(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Main.run(
                out,
                System.err,
                Stream.concat(Stream.of("recognize"), Stream.of(arguments)).toArray(String[]::new));
        return out.toString(UTF_8);
    }

    /** The body of a page that answers 200. */
    static Optional<String> get(int port, String path) {
        try (InputStream in =
                URI.create("http://127.0.0.1:" + port + path).toURL().openStream()) {
            return Optional.of(new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    Running swarf(Map<String, String> environment, String... arguments) throws IOException {
        return swarf(FRUGAL, environment, arguments);
    }

    Running swarf(List<String> jvm, Map<String, String> environment, String... arguments) throws IOException {
        return java(arguments[0], environment, jvm, List.of("-cp", RUNNER, Main.class.getName()), List.of(arguments));
    }

    /** One of parser, aag, recognition and analysis. */
    Running service(String name, int httpPort, Map<String, String> environment) throws IOException {
        String jar = Path.of("..", name + "-service", "target", "quarkus-app", "quarkus-run.jar")
                .toString();
        List<String> listen = List.of("-Dquarkus.http.host=127.0.0.1", "-Dquarkus.http.port=" + httpPort);
        return java(name, environment, FRUGAL, listen, List.of("-jar", jar));
    }

    Running broker(Path folder, int port) throws IOException {
        String path = RUNNER
                + File.pathSeparator
                + Path.of(URI.create(BrokerMain.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toString()));
        List<String> main = List.of(
                "-Dslf4j.provider=org.slf4j.helpers.NOP_FallbackServiceProvider",
                "-cp",
                path,
                BrokerMain.class.getName());
        return java("broker", Map.of(), FRUGAL, main, List.of(folder.toString(), Integer.toString(port)));
    }

    Running start(String name, Map<String, String> environment, List<String> command) throws IOException {
        Path out = logs.resolve(started.size() + "-" + name + ".out");
        Path err = logs.resolve(started.size() + "-" + name + ".err");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
        // A developer's own settings must not point a test at a real cluster or store.
        builder.environment().keySet().removeIf(key -> key.matches("(SWARF|KAFKA|QUARKUS|OTEL|AWS)_.*"));
        builder.environment().putAll(environment);
        Process process = builder.start();
        started.add(process);
        return new Running(process, out, err);
    }

    @Override
    public void close() {
        started.forEach(process -> process.destroyForcibly().onExit().join());
    }

    private Running java(
            String name, Map<String, String> environment, List<String> jvm, List<String> what, List<String> arguments)
            throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-Dfile.encoding=UTF-8");
        // A killed process leaves its native libraries behind.
        command.add("-Djava.io.tmpdir="
                + Files.createDirectories(logs.resolve("tmp")).toAbsolutePath());
        Stream.of(jvm, what, arguments).forEach(command::addAll);
        return start(name, environment, command);
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
