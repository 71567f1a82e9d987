package io.swarf.cli.export;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.List;

/**
 * glTF 2.0, with a named node for each piece. Positions stay the body's own millimetres, and the root node turns them
 * into the format's metres with y up. There are no normals, so viewers shade each triangle flat.
 */
final class Gltf {
    private static final int FLOAT = 5126;
    private static final int UNSIGNED_INT = 5125;
    private static final int ARRAY_BUFFER = 34962;
    private static final int ELEMENT_ARRAY_BUFFER = 34963;
    private static final int TRIPLE_BYTES = 12;
    private static final int GLB_HEADER_BYTES = 12;
    private static final int CHUNK_HEADER_BYTES = 8;
    private static final double METRES = 0.001;

    private final ObjectNode json = JsonNodeFactory.instance.objectNode();
    private final byte[] bytes;
    private final ByteBuffer data;

    Gltf(String name, List<NamedMesh> pieces) {
        int triples = pieces.stream()
                .mapToInt(piece ->
                        piece.triangles().positions().size() + piece.triangles().count())
                .sum();
        bytes = new byte[Math.multiplyExact(TRIPLE_BYTES, triples)];
        data = littleEndian(bytes);
        json.putObject("asset").put("version", "2.0").put("generator", "Swarf");
        json.put("scene", 0).putArray("scenes").addObject().putArray("nodes").add(0);
        ObjectNode root = add("nodes").put("name", name);
        root.putArray("rotation").add(-Math.sqrt(0.5)).add(0).add(0).add(Math.sqrt(0.5));
        root.putArray("scale").add(METRES).add(METRES).add(METRES);
        for (int i = 0; i < pieces.size(); i++) {
            root.withArrayProperty("children").add(i + 1);
            addPiece(i, pieces.get(i));
        }
        if (triples > 0) {
            add("buffers").put("byteLength", bytes.length);
        }
    }

    /** One JSON file that holds its data. */
    byte[] text() {
        ObjectNode whole = json.deepCopy();
        if (whole.at("/buffers/0") instanceof ObjectNode buffer) {
            buffer.put(
                    "uri",
                    "data:application/octet-stream;base64,"
                            + Base64.getEncoder().encodeToString(bytes));
        }
        return whole.toString().getBytes(UTF_8);
    }

    /** The GLB container. */
    byte[] binary() {
        byte[] text = json.toString().getBytes(UTF_8);
        byte[] padding = " ".repeat(-text.length & 3).getBytes(US_ASCII);
        int dataChunk = bytes.length == 0 ? 0 : CHUNK_HEADER_BYTES + bytes.length;
        byte[] file = new byte[GLB_HEADER_BYTES + CHUNK_HEADER_BYTES + text.length + padding.length + dataChunk];
        ByteBuffer out = littleEndian(file);
        out.put("glTF".getBytes(US_ASCII)).putInt(2).putInt(out.capacity());
        out.putInt(text.length + padding.length)
                .put("JSON".getBytes(US_ASCII))
                .put(text)
                .put(padding);
        if (dataChunk > 0) {
            out.putInt(bytes.length).put("BIN\0".getBytes(US_ASCII)).put(bytes);
        }
        return file;
    }

    private void addPiece(int index, NamedMesh piece) {
        add("nodes").put("name", piece.name()).put("mesh", index);
        add("meshes")
                .put("name", piece.name())
                .putArray("primitives")
                .addObject()
                .put("indices", 2 * index + 1)
                .put("material", index)
                .putObject("attributes")
                .put("POSITION", 2 * index);
        add("materials")
                .put("name", piece.name())
                .putObject("pbrMetallicRoughness")
                .put("metallicFactor", 0)
                .put("roughnessFactor", 0.6)
                .putArray("baseColorFactor")
                .add(linear(piece.colour() >> 16))
                .add(linear(piece.colour() >> 8))
                .add(linear(piece.colour()))
                .add(1);
        addPositions(piece.triangles().positions());
        addIndices(piece.triangles());
    }

    private void addPositions(List<Vec3> positions) {
        ObjectNode accessor = addAccessor(ARRAY_BUFFER, TRIPLE_BYTES * positions.size());
        accessor.put("componentType", FLOAT).put("type", "VEC3").put("count", positions.size());
        for (Vec3 axis : List.of(Vec3.X, Vec3.Y, Vec3.Z)) {
            Interval range = Interval.EMPTY;
            for (Vec3 position : positions) {
                range = range.including(position.dot(axis));
            }
            accessor.withArrayProperty("min").add(range.min());
            accessor.withArrayProperty("max").add(range.max());
        }
        positions.forEach(position -> Triangles.put(data, position));
    }

    private void addIndices(Triangles triangles) {
        addAccessor(ELEMENT_ARRAY_BUFFER, TRIPLE_BYTES * triangles.count())
                .put("componentType", UNSIGNED_INT)
                .put("type", "SCALAR")
                .put("count", 3 * triangles.count());
        for (int i = 0; i < triangles.count(); i++) {
            data.putInt(triangles.index(i, 0)).putInt(triangles.index(i, 1)).putInt(triangles.index(i, 2));
        }
    }

    /** An accessor to the bytes that are written next. */
    private ObjectNode addAccessor(int target, int length) {
        add("bufferViews")
                .put("buffer", 0)
                .put("byteOffset", data.position())
                .put("byteLength", length)
                .put("target", target);
        return add("accessors").put("bufferView", json.path("bufferViews").size() - 1);
    }

    /** The format forbids empty arrays, so each is made with its first item. */
    private ObjectNode add(String array) {
        return json.withArrayProperty(array).addObject();
    }

    /** The lowest byte of an sRGB colour as linear light. */
    private static double linear(int colour) {
        double value = (colour & 0xFF) / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
