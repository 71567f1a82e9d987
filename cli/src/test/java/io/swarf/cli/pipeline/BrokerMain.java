package io.swarf.cli.pipeline;

import io.swarf.messaging.broker.EmbeddedBroker;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** A broker in a process of its own, so that a test can kill it. */
public final class BrokerMain {
    private BrokerMain() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        EmbeddedBroker broker = EmbeddedBroker.start(Path.of(arguments[0]), Integer.parseInt(arguments[1]));
        System.out.println("listening on " + broker.bootstrapServers());
        // Ends when the test's process does.
        System.in.transferTo(OutputStream.nullOutputStream());
        System.exit(0);
    }
}
