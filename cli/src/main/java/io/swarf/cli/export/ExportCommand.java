package io.swarf.cli.export;

import io.swarf.cli.ExitStatus;
import io.swarf.cli.Inputs;
import io.swarf.cli.LimitOptions;
import io.swarf.cli.StandardOutput;
import io.swarf.cli.StockOptions;
import io.swarf.kernel.dxf.FlatPatternDxf;
import io.swarf.kernel.dxf.SetupsDxf;
import io.swarf.kernel.process.ProcessType;
import io.swarf.kernel.sheet.Unfolding;
import io.swarf.kernel.solid.Solid;
import io.swarf.kernel.stock.DeltaMesh;
import io.swarf.kernel.stock.Stocks;
import io.swarf.library.ColouredPart;
import io.swarf.library.PartSource;
import io.swarf.library.Stages;
import io.swarf.library.UnreadableFileException;
import io.swarf.parser.RejectedFileException;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Finding;
import io.swarf.schema.PartResult;
import io.swarf.schema.SheetResult;
import io.swarf.schema.Warning;
import io.swarf.schema.format.PlainText;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes a mesh or a drawing for each body of a STEP file. Bodies keep their own coordinates, so they never share a file. */
@Command(
        name = ExportCommand.NAME,
        description =
                "Write the material to be removed, the part coloured by feature, or each feature's cuts, as STL or glTF; a sheet's flat pattern or the set-ups' contours as DXF; or the STEP file itself, coloured. Prints the name of each file.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ExportCommand implements Callable<Integer> {
    public static final String NAME = "export";

    private static final String STANDARD_OUTPUT = "-";

    /** A delta mesh that misses the delta volume by more than this share gets a warning. */
    private static final double VOLUME_ERROR = 0.005;

    private enum Shape {
        DELTA,
        PART,
        CUTS
    }

    private enum Format {
        STL,
        GLTF,
        GLB,
        DXF,
        STEP
    }

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A STEP file, plain or compressed, or - for standard input.")
    private Path file;

    @Option(names = "--shape", paramLabel = "SHAPE", description = "delta (the default), part or cuts.")
    private Shape shape = Shape.DELTA;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "stl, gltf, glb, dxf or step. Default: the ending of --output, else stl.")
    private @Nullable Format format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "PATH",
            description =
                    "A file, an existing folder, or - for standard output. Default: NAME-SHAPE.FORMAT in this folder."
                            + " With several bodies, each file's name ends in its body's id.")
    private Path output = Path.of(".");

    @Option(names = "--body", paramLabel = "ID", description = "Only the body with this STEP number. Default: all.")
    private @Nullable Integer body;

    @Mixin
    private StockOptions stock;

    @Mixin
    private LimitOptions limits;

    @Override
    public Integer call() throws IOException {
        Format chosen = format();
        if (chosen == Format.DXF && spec.commandLine().getParseResult().hasMatchedOption("--shape")) {
            throw wrong("--shape is for meshes; a DXF holds the flat pattern or the set-ups");
        }
        PartSource source = Inputs.single(file.toString(), limits.limits()).source();
        if (chosen == Format.STEP) {
            if (shape != Shape.PART && spec.commandLine().getParseResult().hasMatchedOption("--shape")) {
                throw wrong("--format step writes the part itself: give --shape part");
            }
            shape = Shape.PART;
            source = alone(source);
        }
        Stages.Outcome outcome = new Stages(limits.limits(), stock.input(null, List.of()))
                .keepingGraphs()
                .run(source);
        PartResult result = outcome.result();
        for (Warning warning : result.getWarnings()) {
            tell(warning.getCode() + ": " + warning.getMessage());
        }
        if (result.getError() != null) {
            tell(result.getError().getCode() + ": " + result.getError().getMessage());
            return ExitStatus.REJECTED;
        }
        List<Integer> wanted = wanted(result.getBodies());
        if (chosen == Format.STEP) {
            List<BodyResult> bodies =
                    wanted.stream().map(result.getBodies()::get).toList();
            return writeColoured(source, bodies);
        }
        boolean written = false;
        for (int index : wanted) {
            BodyResult each = result.getBodies().get(index);
            if (chosen == Format.DXF && !hasDrawing(each)) {
                continue;
            }
            written = true;
            String what = chosen != Format.DXF ? lower(shape) : each.getSheet() == null ? "setups" : "flat";
            write(
                    target(chosen, what, wanted.size() > 1 ? "-" + each.getId() : ""),
                    content(chosen, outcome.graphs().get(index).solid(), each));
        }
        return written ? ExitStatus.OK : ExitStatus.REJECTED;
    }

    /** A file read once, without those that it refers to, whose entity numbers are not its own. */
    private static PartSource alone(PartSource source) {
        try {
            return PartSource.of(source.name(), source.content().get());
        } catch (UnreadableFileException | RejectedFileException fault) {
            return PartSource.refused(source.name(), fault);
        }
    }

    private int writeColoured(PartSource source, List<BodyResult> bodies) throws IOException {
        try {
            write(
                    target(Format.STEP, lower(shape), ""),
                    ColouredPart.step(source.content().get(), bodies, limits.limits()));
            return ExitStatus.OK;
        } catch (RejectedFileException fault) {
            tell(fault.code() + ": " + fault.getMessage());
            return ExitStatus.REJECTED;
        }
    }

    /** Says why where a body has none. */
    private boolean hasDrawing(BodyResult result) {
        SheetResult sheet = result.getSheet();
        if (sheet == null && !ProcessType.valueOf(result.getProcess()).isSheet()) {
            if (result.getSetups().isEmpty()) {
                tell("Body #" + result.getId() + " has no set-up to draw.");
            }
            return !result.getSetups().isEmpty();
        }
        if (sheet != null && !sheet.getLoops().isEmpty()) {
            return true;
        }
        String why = result.getFindings().stream()
                .filter(finding -> Unfolding.Failure.CODES.contains(finding.getCode()))
                .map(Finding::getMessage)
                .findFirst()
                .orElse("It is " + result.getProcess() + "; --process overrules that.");
        tell("Body #" + result.getId() + " has no flat pattern. " + why);
        return false;
    }

    private Format format() {
        if (format != null) {
            return format;
        }
        if (isPiped() || Files.isDirectory(output)) {
            return Format.STL;
        }
        for (Format each : Format.values()) {
            if (output.toString()
                    .toLowerCase(Locale.ROOT)
                    .replaceFirst("\\.stp$", ".step")
                    .endsWith("." + lower(each))) {
                return each;
            }
        }
        throw wrong("--output '" + output
                + "' is no folder and does not end in .stl, .gltf, .glb, .dxf or .step: give --format");
    }

    private List<Integer> wanted(List<BodyResult> bodies) {
        List<Integer> wanted = IntStream.range(0, bodies.size())
                .filter(index -> body == null || body == bodies.get(index).getId())
                .boxed()
                .toList();
        if (wanted.isEmpty() || (isPiped() && wanted.size() > 1 && format != Format.STEP)) {
            String ids =
                    bodies.stream().map(each -> Integer.toString(each.getId())).collect(Collectors.joining(", "));
            throw wrong((wanted.isEmpty() ? "There is no result for body " + body : "Standard output takes one body")
                    + ": give --body with one of " + ids);
        }
        return wanted;
    }

    private byte[] content(Format chosen, Solid solid, BodyResult result) {
        Supplier<List<NamedMesh>> pieces = () -> switch (shape) {
            case DELTA -> delta(solid, result);
            case PART -> NamedMeshes.ofPart(solid, result);
            case CUTS -> cuts(result);
        };
        String name = (result.getName() + " #" + result.getId()).strip();
        return switch (chosen) {
            case STL -> Stl.of(pieces.get(), shape != Shape.DELTA);
            case GLTF -> new Gltf(name, pieces.get()).text();
            case GLB -> new Gltf(name, pieces.get()).binary();
            case DXF -> result.getSheet() == null ? SetupsDxf.of(result) : FlatPatternDxf.of(result.getSheet());
            case STEP -> throw new IllegalStateException("A STEP file holds all of its bodies");
        };
    }

    private List<NamedMesh> cuts(BodyResult result) {
        List<NamedMesh> pieces = NamedMeshes.ofCuts(result);
        if (pieces.isEmpty()) {
            tell("Body #" + result.getId() + " has no cuts, so its mesh is empty.");
        }
        return pieces;
    }

    private List<NamedMesh> delta(Solid solid, BodyResult result) {
        DeltaMesh delta = DeltaMesh.of(solid, Stocks.from(result.getStock()));
        if (delta.triangles().length == 0) {
            tell("Body #" + result.getId() + " fills its stock, so its delta mesh is empty.");
        } else if (Math.abs(delta.volume() - result.getDeltaVolume()) > VOLUME_ERROR * result.getDeltaVolume()) {
            tell(String.format(
                    Locale.ROOT,
                    "The delta mesh of body #%d holds %.6g mm3, but the delta volume is %.6g mm3.",
                    result.getId(),
                    delta.volume(),
                    result.getDeltaVolume()));
        }
        return NamedMeshes.ofDelta(delta);
    }

    private Path target(Format chosen, String what, String suffix) {
        if (Files.isDirectory(output)) {
            String stem = (file.toString().equals("-") ? "stdin" : String.valueOf(file.getFileName()))
                    .replaceFirst("(?i)(\\.(ste?p|p21|stpz|gz|zip))+$", "");
            return output.resolve(stem + "-" + what + suffix + "." + lower(chosen))
                    .normalize();
        }
        String name = String.valueOf(output.getFileName());
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        return output.resolveSibling(name.substring(0, dot) + suffix + name.substring(dot));
    }

    private void write(Path target, byte[] content) throws IOException {
        if (isPiped()) {
            StandardOutput.of(spec).write(content);
            return;
        }
        if (Files.exists(target) && Files.exists(file) && Files.isSameFile(target, file)) {
            throw wrong("--output '" + target + "' is the STEP file itself");
        }
        try {
            Files.write(target, content);
        } catch (NoSuchFileException e) {
            throw new IOException("cannot write " + target + ": there is no such folder", e);
        } catch (AccessDeniedException e) {
            throw new IOException("cannot write " + target + ": there is no permission", e);
        } catch (IOException e) {
            throw new IOException("cannot write " + target + ": " + e.getMessage(), e);
        }
        spec.commandLine().getOut().println(PlainText.of(target.toString()));
    }

    private boolean isPiped() {
        return output.toString().equals(STANDARD_OUTPUT);
    }

    private void tell(String message) {
        spec.commandLine().getErr().println(PlainText.of("swarf: " + file + ": " + message));
    }

    private ParameterException wrong(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    private static String lower(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
