package io.swarf.cli;

import io.swarf.schema.PartResult;
import io.swarf.schema.PlanningInput;
import io.swarf.schema.Pmi;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificData;

/**
 * Initialises the result's classes on a second core while the first reads the command line and the file. Each class
 * that Avro generates parses its schema with Jackson, which is the largest part of a cold start.
 */
final class WarmUp implements Runnable {
    static void start() {
        Thread thread = new Thread(new WarmUp(), "swarf-warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void run() {
        initialise(PlanningInput.getClassSchema());
        initialise(Pmi.getClassSchema());
        initialise(PartResult.getClassSchema());
    }

    private static void initialise(Schema schema) {
        switch (schema.getType()) {
            case ARRAY -> initialise(schema.getElementType());
            case RECORD -> {
                Class<?> generated = SpecificData.get().getClass(schema);
                SpecificData.getForClass(generated);
                for (Schema.Field field : schema.getFields()) {
                    initialise(field.schema());
                }
            }
            default -> {
                // Optional records are rare, and other types have no class to initialise.
            }
        }
    }
}
