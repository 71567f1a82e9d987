package io.swarf.parser.container;

import io.swarf.parser.ErrorCode;
import io.swarf.parser.RejectedFileException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** Says what a file is when it is not STEP, from the signature in its first bytes, and what to do about it. */
final class ForeignFormats {
    private static final int SNIFFED_BYTES = 2048;
    private static final int STL_HEADER = 84;
    private static final int STL_TRIANGLE = 50;
    private static final String EXPORT = ". Export the part as STEP (AP203, AP214 or AP242)";
    private static final String MESH = " mesh, which has no exact surfaces. Export the solid model as STEP";
    private static final String UNPACK = " archive. Unpack it, or use gzip or zip";

    private record Signature(Pattern start, String description) {
        Signature(String start, String description) {
            this(Pattern.compile(start, Pattern.DOTALL), description);
        }
    }

    private static final List<Signature> SIGNATURES = List.of(
            new Signature("(?i)\\s*solid\\b.*(facet|endsolid)|STL", "an STL" + MESH),
            new Signature("[^\\r\\n]{72}[SC][ 0]{6}1", "an IGES file" + EXPORT),
            new Signature(
                    "\\xD0\\xCF\\x11\\xE0",
                    "an OLE compound file, such as a native SolidWorks, Inventor or Solid Edge part" + EXPORT),
            new Signature("V5_CFV2", "a native CATIA V5 file" + EXPORT),
            new Signature("#UGC:", "a native Creo or Pro/ENGINEER file" + EXPORT),
            new Signature("SPLMSSTR", "a native NX file" + EXPORT),
            new Signature("\\*\\*ABCDEFGHIJKLMNOPQRSTUVWXYZ", "a native Parasolid file" + EXPORT),
            new Signature("(ACIS|ASM) BinaryFile|\\d+ \\d+ \\d+ \\d+\\s.*(ACIS|ASM)", "a native ACIS file" + EXPORT),
            new Signature("3D Geometry File Format", "a native Rhino file" + EXPORT),
            new Signature("\\s*(DBRep_DrawableShape|CASCADE Topology)", "a native Open CASCADE B-rep" + EXPORT),
            new Signature("Version \\d+\\.\\d+ JT", "a JT file" + EXPORT),
            new Signature("AC10\\d\\d", "an AutoCAD DWG drawing" + EXPORT),
            new Signature("\\s*(0\\s+SECTION|999\\s)", "a DXF drawing" + EXPORT),
            new Signature("ply\\s", "a PLY" + MESH),
            new Signature("glTF", "a glTF" + MESH),
            new Signature("(.*\\n)?v +-?[\\d.]+ +-?[\\d.]+ +-?[\\d.]", "an OBJ" + MESH),
            new Signature("%PDF", "a PDF document"),
            new Signature("version https://git-lfs", "a Git LFS pointer. Fetch the file itself with git lfs pull"),
            new Signature("(?i)\\s*<(!doctype html|html)", "a web page, perhaps from a download that failed"),
            new Signature("\\s*<.*(iso_10303_28|10303)", "STEP in XML. Export it as ISO 10303-21 text (.stp)"),
            new Signature("\\s*<\\?xml", "an XML document"),
            new Signature("7z\\xBC\\xAF", "a 7-Zip" + UNPACK),
            new Signature("Rar!", "a RAR" + UNPACK),
            new Signature("\\xFD7zXZ", "an xz" + UNPACK),
            new Signature("BZh\\d", "a bzip2" + UNPACK),
            new Signature("\\x28\\xB5\\x2F\\xFD", "a Zstandard" + UNPACK),
            new Signature(".{257}ustar", "a tar" + UNPACK),
            new Signature(".{4}\\x00\\x00\\x00\\x04", "probably a native SolidWorks file" + EXPORT));

    private ForeignFormats() {}

    static RejectedFileException refusal(byte[] content) {
        return new RejectedFileException(ErrorCode.NOT_STEP, "Not a STEP file: " + describe(content));
    }

    private static String describe(byte[] content) {
        String start = new String(content, 0, Math.min(content.length, SNIFFED_BYTES), StandardCharsets.ISO_8859_1)
                .replaceFirst("^\\xEF\\xBB\\xBF", "");
        if (start.isBlank() && content.length <= SNIFFED_BYTES) {
            return "it is empty";
        }
        if (isBinaryStl(content)) {
            return "it is a binary STL" + MESH;
        }
        for (Signature signature : SIGNATURES) {
            if (signature.start().matcher(start).lookingAt()) {
                return "it is " + signature.description();
            }
        }
        return "it does not start with ISO-10303-21";
    }

    private static boolean isBinaryStl(byte[] content) {
        if (content.length <= STL_HEADER) {
            return false;
        }
        long triangles = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN).getInt(STL_HEADER - Integer.BYTES);
        return content.length == STL_HEADER + STL_TRIANGLE * triangles;
    }
}
