package io.swarf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.swarf.kernel.dxf.Dxf;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.plane.Span;
import io.swarf.schema.json.PlainJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

class DxfExportTest {
    private static final String PARTS = "../library/src/test/resources/parts/process/";

    /** Audits a drawing, and prints what each layer holds and the area that its closed entities enclose. */
    private static final String READ = """
            import collections, json, math, sys
            import ezdxf, ezdxf.math, ezdxf.path
            from ezdxf.lldxf.encoding import decode_dxf_unicode
            doc = ezdxf.readfile(sys.argv[1])
            audit = doc.audit()
            kinds, areas, texts = collections.defaultdict(list), collections.Counter(), []
            for e in doc.modelspace():
                kinds[e.dxf.layer].append(e.dxftype())
                if e.dxftype() == "CIRCLE":
                    areas[e.dxf.layer] += math.pi * e.dxf.radius ** 2
                elif e.dxftype() == "POLYLINE" and e.is_closed:
                    areas[e.dxf.layer] += abs(ezdxf.math.area(ezdxf.path.make_path(e).flattening(1e-5)))
                elif e.dxftype() == "TEXT":
                    texts.append(decode_dxf_unicode(e.dxf.text))
                elif e.dxftype() == "ARC":
                    texts.append("%g %g" % (e.dxf.start_angle, e.dxf.end_angle))
            print(json.dumps({"faults": len(audit.errors) + len(audit.fixes), "units": doc.header["$INSUNITS"],
                "kinds": {k: " ".join(sorted(v)) for k, v in kinds.items()}, "areas": areas, "texts": "|".join(sorted(texts))}))
            """;

    @TempDir
    Path folder;

    @Test
    @EnabledIfSystemProperty(named = "swarf.external", matches = "true")
    void ezdxfReadsAndAuditsTheFlatPattern() throws IOException, InterruptedException {
        String part = PARTS + "bracket.step.gz";
        assertThat(CommandRun.of("export", "--format", "dxf", "--k-factor", "0.3", "-o", folder, part)
                        .status())
                .isZero();
        JsonNode sheet =
                CommandRun.jsonl("--k-factor", "0.3", part).results().get(0).at("/bodies/0/sheet");

        JsonNode read = ezdxf(folder.resolve("bracket-flat.dxf"));

        assertThat(read.get("faults").asInt()).isZero();
        assertThat(read.get("units").asInt()).as("millimetres").isEqualTo(4);
        assertThat(read.at("/kinds/OUTLINE").asText()).isEqualTo("POLYLINE");
        assertThat(read.at("/kinds/CUTOUTS").asText()).isEqualTo("CIRCLE CIRCLE POLYLINE");
        assertThat(read.at("/kinds/BENDS_UP").asText()).isEqualTo("LINE");
        assertThat(read.at("/kinds/BENDS_DOWN").asText()).isEqualTo("LINE");
        assertThat(read.get("texts").asText()).isEqualTo("DOWN 90 R1.5|UP 90 R1.5");
        assertThat(read.at("/areas/OUTLINE").asDouble()
                        - read.at("/areas/CUTOUTS").asDouble())
                .isCloseTo(sheet.get("area").asDouble(), within(0.02));
    }

    @Test
    @EnabledIfSystemProperty(named = "swarf.external", matches = "true")
    void textStaysTextAndAClockwiseArcKeepsItsSide() throws IOException, InterruptedException {
        Dxf.Layer layer = new Dxf.Layer("NOTES", Dxf.Colour.INK, false);
        Dxf dxf = new Dxf()
                .text(layer, new Point2(0, 0), 1, 0, "Maß ^J 50%%\n0\nEOF")
                .span(
                        layer,
                        Span.arcs(new Point2(0, 0), 5, Math.PI, -Math.PI / 2).get(0));

        JsonNode read = ezdxf(Files.write(folder.resolve("notes.dxf"), dxf.bytes()));

        assertThat(read.get("faults").asInt()).isZero();
        assertThat(read.get("texts").asText()).isEqualTo("90 180|Maß ^J 50%% 0 EOF");
    }

    @Test
    @EnabledIfSystemProperty(named = "swarf.external", matches = "true")
    void letteringHasItsOwnLayer() throws IOException, InterruptedException {
        Path file = folder.resolve("plate.dxf");
        assertThat(CommandRun.of("export", "-o", file, PARTS + "plate.step.gz").status())
                .isZero();

        assertThat(ezdxf(file).at("/kinds/LETTERING").asText()).isEqualTo("POLYLINE POLYLINE POLYLINE");
    }

    @Test
    void aBodyWithoutAPatternGetsItsReasonAndNoFile() {
        CommandRun overlapping = CommandRun.of("export", "-o", folder.resolve("a.dxf"), PARTS + "overlapping.step.gz");

        assertThat(overlapping.status()).isEqualTo(ExitStatus.REJECTED);
        assertThat(overlapping.err()).contains("overlaps itself");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    @EnabledIfSystemProperty(named = "swarf.external", matches = "true")
    void ezdxfFindsEachSetUpsContoursAndHolesByDepth() throws IOException, InterruptedException {
        CommandRun.of("export", "--format", "dxf", "-o", folder, CommandRun.MOUNT);
        JsonNode read = ezdxf(folder.resolve("motor-mount-setups.dxf"));

        assertThat(read.get("faults").asInt()).isZero();
        assertThat(read.at("/areas/S1_STOCK").asDouble()).isCloseTo(140 * 80, within(0.02));
        assertThat(read.at("/areas/S1_CONTOUR_Z-5").asDouble()).isCloseTo(58 * 58 - (4 - Math.PI) * 25, within(0.05));
        assertThat(read.at("/areas/S1_HOLE_Z-8P6").asDouble()).isCloseTo(2 * Math.PI * 7.5 * 7.5, within(0.02));
        assertThat(read.at("/kinds/S1_HOLE_Z-20").asText().split(" ", -1))
                .hasSize(7)
                .containsOnly("CIRCLE");
        assertThat(read.at("/areas/S2_CONTOUR_Z-3").asDouble()).isCloseTo(80 * 8, within(0.02));
    }

    @Test
    @EnabledIfSystemProperty(named = "swarf.external", matches = "true")
    void aLathesCutsAreDrawnInSection() throws IOException, InterruptedException {
        CommandRun.of("export", "-o", folder.resolve("shaft.dxf"), "../examples/drive-shaft.step");
        JsonNode read = ezdxf(folder.resolve("shaft.dxf"));

        assertThat(read.get("faults").asInt()).isZero();
        assertThat(read.get("kinds").fieldNames())
                .toIterable()
                .contains("S1_TURNED", "S2_TURNED", "S3_CONTOUR_Z6P5", "S3_HOLE_Z-16");
    }

    private static JsonNode ezdxf(Path file) throws IOException, InterruptedException {
        Process python = new ProcessBuilder("/usr/bin/python3", "-c", READ, file.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        byte[] out = python.getInputStream().readAllBytes();
        assertThat(python.waitFor()).isZero();
        return PlainJson.parse(out);
    }
}
