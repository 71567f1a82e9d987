package io.swarf.parser;

import io.swarf.kernel.solid.Solid;

/** The fuzz target: any bytes give either a refusal with a message, or bodies that have a volume. */
public final class ReaderFuzzer {
    private static final ReadLimits LIMITS = new ReadLimits(1 << 20, 100_000, 100);

    private ReaderFuzzer() {}

    /** Jazzer calls this by name. */
    public static void fuzzerTestOneInput(byte[] file) {
        readsCleanly(file);
    }

    static boolean readsCleanly(byte[] file) {
        ParsedPart part;
        try {
            part = StepParser.parse(file, LIMITS);
        } catch (RejectedFileException refusal) {
            if (refusal.getMessage().isBlank() || refusal.reason() == ErrorCode.OUT_OF_MEMORY) {
                throw new AssertionError("A small file needs a proper refusal", refusal);
            }
            return false;
        }
        for (ParsedBody parsed : part.bodies()) {
            Solid solid = Solid.of(parsed.body());
            if (!(solid.volume() > 0 && solid.area() > 0 && Double.isFinite(solid.volume() + solid.area()))) {
                throw new AssertionError("Accepted a body of volume " + solid.volume() + " and area " + solid.area());
            }
        }
        return part.warnings().isEmpty();
    }
}
