package io.swarf.cli.export;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.swarf.kernel.math.Vec3;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/** Binary STL in millimetres. A triangle's spare word holds its colour as VisCAM and SolidView read it. */
final class Stl {
    private static final int HEADER_BYTES = 80;
    private static final int TRIANGLE_BYTES = 50;
    private static final int HAS_COLOUR = 0x8000;

    private Stl() {}

    static byte[] of(List<NamedMesh> pieces, boolean coloured) {
        int count = pieces.stream().mapToInt(piece -> piece.triangles().count()).sum();
        ByteBuffer out = ByteBuffer.allocate(HEADER_BYTES + Integer.BYTES + Math.multiplyExact(TRIANGLE_BYTES, count))
                .order(ByteOrder.LITTLE_ENDIAN);
        out.put(Arrays.copyOf("Swarf, millimetres".getBytes(US_ASCII), HEADER_BYTES))
                .putInt(count);
        for (NamedMesh piece : pieces) {
            Triangles triangles = piece.triangles();
            for (int i = 0; i < triangles.count(); i++) {
                Vec3 a = triangles.corner(i, 0);
                Vec3 b = triangles.corner(i, 1);
                Vec3 c = triangles.corner(i, 2);
                for (Vec3 vector : List.of(b.minus(a).cross(c.minus(a)).unit(), a, b, c)) {
                    Triangles.put(out, vector);
                }
                out.putShort(coloured ? fiveBitsEach(piece.colour()) : 0);
            }
        }
        return out.array();
    }

    private static short fiveBitsEach(int rgb) {
        return (short) (HAS_COLOUR | ((rgb >> 9) & 0x7C00) | ((rgb >> 6) & 0x3E0) | ((rgb >> 3) & 0x1F));
    }
}
