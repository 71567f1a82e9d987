package io.swarf.parser;

import static io.swarf.parser.Outcomes.assertRefused;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class ContainerTest {
    private static final byte[] BLOCK = StepWriter.block("block").getBytes(UTF_8);
    private static final ParsedPart EXPECTED = parse(BLOCK);

    private static ParsedPart parse(byte[] file) {
        return StepParser.parse(file, ReadLimits.DEFAULT);
    }

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }

    private static byte[] zip(Map<String, byte[]> members) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(packed)) {
            for (Map.Entry<String, byte[]> member : members.entrySet()) {
                out.putNextEntry(new ZipEntry(member.getKey()));
                out.write(member.getValue());
            }
        }
        return packed.toByteArray();
    }

    private static byte[] padded(int megabytes) {
        return (new String(BLOCK, UTF_8) + " ".repeat(megabytes << 20)).getBytes(UTF_8);
    }

    @Test
    void gzipAndZipGiveThePlainResult() throws IOException {
        assertThat(parse(gzip(BLOCK))).isEqualTo(EXPECTED);
        assertThat(parse(gzip(padded(5)))).isEqualTo(EXPECTED);
        assertThat(parse(gzip(new String(BLOCK, UTF_8).getBytes(Charset.forName("UTF-16")))))
                .isEqualTo(EXPECTED);
        assertThat(parse(zip(Map.of("any name", BLOCK)))).isEqualTo(EXPECTED);
        assertThat(parse(zip(Map.of("a.stpZ", gzip(BLOCK))))).isEqualTo(EXPECTED);
    }

    @Test
    void otherMembersOfAZipArePassedOver() throws IOException {
        byte[] other = "%PDF".getBytes(UTF_8);
        byte[] archive = zip(Map.of(
                "parts/",
                new byte[0],
                "parts/a.dat",
                BLOCK,
                "__MACOSX/._a.stp",
                other,
                "b.xlsx",
                zip(Map.of("x", other))));
        assertThat(parse(archive)).isEqualTo(EXPECTED);
    }

    @Test
    void aZipMustSayWhichFileIsMeant() throws IOException {
        byte[] other = StepWriter.block("other").getBytes(UTF_8);
        assertRefused(
                zip(Map.of("a.stp", BLOCK, "b.stp", other)),
                ReadLimits.DEFAULT,
                ErrorCode.AMBIGUOUS_ARCHIVE,
                "a.stp",
                "b.stp");
        assertThat(parse(zip(Map.of("ISO-10303.p21", BLOCK, "b.stp", other)))).isEqualTo(EXPECTED);
        assertRefused(zip(Map.of("Document.xml", new byte[1])), ReadLimits.DEFAULT, ErrorCode.NOT_STEP, "FreeCAD");
    }

    @Test
    void damagedArchivesAreRefused() throws IOException {
        byte[] gzip = gzip(BLOCK);
        assertRefused(Arrays.copyOf(gzip, gzip.length / 2), ReadLimits.DEFAULT, ErrorCode.CUT_SHORT, "gzip");
        gzip[gzip.length - 6] ^= 1;
        assertRefused(gzip, ReadLimits.DEFAULT, ErrorCode.DAMAGED_ARCHIVE, "gzip");
        byte[] zip = zip(Map.of("a.stp", BLOCK));
        assertRefused(Arrays.copyOf(zip, zip.length / 2), ReadLimits.DEFAULT, ErrorCode.DAMAGED_ARCHIVE, "cut short");
        int checksumInDirectory = new String(zip, ISO_8859_1).indexOf("PK\1\2") + 16;
        zip[checksumInDirectory] ^= 1;
        assertRefused(zip, ReadLimits.DEFAULT, ErrorCode.DAMAGED_ARCHIVE, "checksum");
    }

    @Test
    void theSizeLimitHoldsBeforeAndAfterDecompression() throws IOException {
        assertThat(StepParser.parse(BLOCK, new ReadLimits(BLOCK.length, 1000, 10)))
                .isEqualTo(EXPECTED);
        ReadLimits tight = new ReadLimits(BLOCK.length - 1, 1000, 10);
        assertRefused(BLOCK, tight, ErrorCode.FILE_TOO_LARGE, BLOCK.length + " bytes");
        assertRefused(gzip(BLOCK), tight, ErrorCode.FILE_TOO_LARGE, "After decompression");
        assertRefused(
                zip(Map.of("a", padded(7))),
                new ReadLimits(6 << 20, 1000, 10),
                ErrorCode.FILE_TOO_LARGE,
                "After decompression");
    }

    @Test
    void noDamagedByteOfAnArchiveChangesTheResult() throws IOException {
        for (byte[] archive : List.of(gzip(BLOCK), zip(Map.of("a.stp", BLOCK)))) {
            for (int i = 0; i < archive.length; i++) {
                byte[] damaged = archive.clone();
                damaged[i] ^= (byte) 0xFF;
                try {
                    assertThat(parse(damaged)).isEqualTo(EXPECTED);
                } catch (RejectedFileException refusal) {
                    assertThat(refusal.reason())
                            .isIn(ErrorCode.DAMAGED_ARCHIVE, ErrorCode.CUT_SHORT, ErrorCode.NOT_STEP);
                }
            }
        }
    }

    @Test
    void endlessWrappingIsRefused() throws IOException {
        assertRefused(gzip(gzip(gzip(gzip(BLOCK)))), ReadLimits.DEFAULT, ErrorCode.NESTING_TOO_DEEP, "compressed");
    }

    @Test
    void otherFormatsAreNamed() {
        Map.of(
                        "",
                        "empty",
                        "solid part\n facet normal 0 0 1\n",
                        "STL",
                        "x".repeat(80) + "\1\0\0\0" + "y".repeat(50),
                        "binary STL",
                        " ".repeat(72) + "S      1\n",
                        "IGES",
                        "\320\317\021\340\241\261",
                        "SolidWorks",
                        "V5_CFV2\0",
                        "CATIA",
                        "#UGC:2 PART",
                        "Creo",
                        "version https://git-lfs.github.com/spec/v1",
                        "Git LFS",
                        "<!DOCTYPE html>",
                        "web page",
                        "Dear supplier",
                        "does not start with ISO-10303-21")
                .forEach((start, name) -> assertRefused(start, ErrorCode.NOT_STEP, name));
    }
}
