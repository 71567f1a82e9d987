package io.swarf.cli;

import io.swarf.analysis.shop.Workshop;
import io.swarf.kernel.annotation.RefusedInputException;
import io.swarf.library.PartFiles;
import io.swarf.library.UnreadableFileException;
import io.swarf.parser.ReadLimits;
import io.swarf.parser.RejectedFileException;
import io.swarf.schema.Annotation;
import io.swarf.schema.PlanningInput;
import io.swarf.schema.Shop;
import io.swarf.schema.json.PlainJson;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What the bodies are made of, and the shop that makes them. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ShopOptions {
    /** A shop travels with every body in the pipeline, so it must stay small. */
    private static final ReadLimits SHOP_LIMITS = new ReadLimits(256L << 10, 1, 1);

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = "--material",
            paramLabel = "NAME",
            description = "Such as 6082-T6, 1.4301 or POM, for mass and time. Default: the file's.")
    private @Nullable String material;

    @Option(
            names = "--shop",
            paramLabel = "FILE",
            description = "Your own materials, tools, stock sizes and rates, as JSON.")
    private @Nullable Path shop;

    boolean isGiven() {
        return material != null || shop != null;
    }

    /** The material takes the place of those that annotations give. */
    PlanningInput addTo(PlanningInput input) {
        if (material != null) {
            if (material.isBlank()) {
                throw new ParameterException(spec.commandLine(), "--material needs a name");
            }
            List<Annotation> annotations = new ArrayList<>(input.getAnnotations());
            annotations.removeIf(annotation -> annotation.getKind().equals("MATERIAL"));
            annotations.add(Annotation.newBuilder()
                    .setKind("MATERIAL")
                    .setText(material)
                    .build());
            input.setAnnotations(annotations);
        }
        if (shop != null) {
            input.setShop(read(shop));
        }
        return input;
    }

    private Shop read(Path file) {
        try {
            Shop given = PlainJson.read(PartFiles.read(file, SHOP_LIMITS), Shop.class);
            Workshop.of(given);
            return given;
        } catch (UnreadableFileException | RejectedFileException | RefusedInputException | IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), "--shop " + file + ": " + e.getMessage());
        }
    }
}
