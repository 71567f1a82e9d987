package io.swarf.benchmarks.parts;

import io.swarf.kernel.math.Vec3;
import java.util.List;
import java.util.function.IntPredicate;

/** Plates with holes and pockets, alone and in assemblies, as STEP files. */
public final class GeneratedParts {
    private static final double THICKNESS = 10;

    /** Each body of an assembly is this much thicker than the one before, so that no two are alike. */
    private static final double THICKNESS_STEP = 0.015625;

    private static final int FEATURES_OF_A_SMALL_BODY = 12;
    private static final int FEATURES_OF_A_LARGE_BODY = 1_000;

    private GeneratedParts() {}

    /** One plate; every second feature is a through hole and the others are pockets. */
    public static byte[] plate(int features) {
        StepWriter step = new StepWriter();
        product(step, "plate", features, THICKNESS);
        return step.toBytes();
    }

    /** The same plate with one more millimetre, which lengthens every hole. */
    public static byte[] thickerPlate(int features) {
        StepWriter step = new StepWriter();
        product(step, "plate", features, THICKNESS + 1);
        return step.toBytes();
    }

    /** An assembly of distinct plates with 12 features each. */
    public static byte[] assembly(int bodies) {
        return assembly(new StepWriter(), FEATURES_OF_A_SMALL_BODY, written -> written < bodies);
    }

    /** An assembly of as many plates with 1,000 features each as make a file of at least this size. */
    public static byte[] ofSize(int bytes) {
        StepWriter step = new StepWriter();
        return assembly(step, FEATURES_OF_A_LARGE_BODY, written -> step.size() < bytes);
    }

    private static byte[] assembly(StepWriter step, int features, IntPredicate wantsMore) {
        String origin = step.placement(new Vec3(0, 0, 0), new Vec3(0, 0, 1), new Vec3(1, 0, 0));
        String whole = step.product("assembly", "SHAPE_REPRESENTATION", List.of(origin));
        for (int i = 0; wantsMore.test(i); i++) {
            String part = product(step, "plate " + (i + 1), features, THICKNESS + i * THICKNESS_STEP);
            step.named("NEXT_ASSEMBLY_USAGE_OCCURRENCE", "''", "''", whole, part, "$");
        }
        return step.toBytes();
    }

    private static String product(StepWriter step, String name, int features, double thickness) {
        return step.product(
                name, "ADVANCED_BREP_SHAPE_REPRESENTATION", List.of(PlateWriter.write(step, features, thickness)));
    }
}
