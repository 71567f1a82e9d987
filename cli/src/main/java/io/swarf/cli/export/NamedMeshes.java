package io.swarf.cli.export;

import io.swarf.kernel.cut.CutAvro;
import io.swarf.kernel.mesh.Mesh;
import io.swarf.kernel.mesh.Mesher;
import io.swarf.kernel.removal.CutMesher;
import io.swarf.kernel.removal.Facet;
import io.swarf.kernel.solid.Solid;
import io.swarf.kernel.stock.DeltaMesh;
import io.swarf.kernel.stock.Stocks;
import io.swarf.schema.BodyResult;
import io.swarf.schema.FaceResult;
import io.swarf.schema.FaceRole;
import io.swarf.schema.Feature;
import io.swarf.schema.FeatureCut;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Turns a body into the pieces of a mesh file. None of them is empty. */
final class NamedMeshes {
    private static final int DELTA = 0xFF9A4D;
    private static final int STOCK = 0xB4BCC6;
    private static final int UNEXPLAINED = 0xFF2D55;

    /** Neighbours in this list are far apart in hue, and none is grey or red. */
    private static final int[] FEATURES = {
        0x3B8FEF, 0xF2932F, 0x3FB26B, 0xA970E8, 0xE6CF3C, 0x25BDC9,
        0xDE78BC, 0x93C445, 0x5A5FD6, 0xA9763F, 0x1F8A80, 0x9CC9F5
    };

    /** The deflection, as a share of the stock's diagonal. */
    private static final double DEFLECTION_SHARE = 2e-4;

    private NamedMeshes() {}

    static List<NamedMesh> ofDelta(DeltaMesh delta) {
        Triangles triangles = new Triangles();
        for (int at = 0; at < delta.triangles().length; at += 3) {
            triangles.add(delta.positions(), delta.triangles(), at);
        }
        return triangles.count() == 0 ? List.of() : List.of(new NamedMesh("Delta volume", DELTA, triangles));
    }

    /** A piece for each feature that has cuts. Each cut is closed by itself, and they may overlap. */
    static List<NamedMesh> ofCuts(BodyResult body) {
        List<NamedMesh> pieces = piecesOfFeatures(body);
        for (int i = 0; i < pieces.size(); i++) {
            for (FeatureCut cut : body.getFeatures().get(i).getCuts()) {
                for (Facet triangle : CutMesher.triangles(CutAvro.fromAvro(cut), deflection(body))) {
                    pieces.get(i).triangles().add(triangle.corners());
                }
            }
        }
        pieces.removeIf(piece -> piece.triangles().count() == 0);
        return pieces;
    }

    /** A piece for each feature, and one for each other role of a face. */
    static List<NamedMesh> ofPart(Solid solid, BodyResult body) {
        List<NamedMesh> pieces = piecesOfFeatures(body);
        Map<Integer, NamedMesh> byFace = new HashMap<>();
        for (int i = 0; i < pieces.size(); i++) {
            for (int face : body.getFeatures().get(i).getFaces()) {
                byFace.putIfAbsent(face, pieces.get(i));
            }
        }
        NamedMesh stock = new NamedMesh(FaceRole.STOCK.name(), STOCK, new Triangles());
        NamedMesh unexplained = new NamedMesh(FaceRole.UNEXPLAINED.name(), UNEXPLAINED, new Triangles());
        pieces.addAll(List.of(stock, unexplained));
        Mesh mesh = Mesher.mesh(solid, deflection(body));
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            FaceResult face = body.getFaces().get(mesh.triangleFaces()[triangle]);
            NamedMesh piece = byFace.getOrDefault(face.getId(), face.getRole() == FaceRole.STOCK ? stock : unexplained);
            piece.triangles().add(mesh.positions(), mesh.triangles(), 3 * triangle);
        }
        pieces.removeIf(piece -> piece.triangles().count() == 0);
        return pieces;
    }

    /** An empty piece for each feature. A pattern's members share a colour. */
    private static List<NamedMesh> piecesOfFeatures(BodyResult body) {
        List<NamedMesh> pieces = new ArrayList<>();
        Map<String, Integer> colours = new HashMap<>();
        for (Feature feature : body.getFeatures()) {
            String group = Objects.requireNonNullElse(feature.getPattern(), feature.getId());
            int colour = colours.computeIfAbsent(group, unused -> FEATURES[colours.size() % FEATURES.length]);
            pieces.add(new NamedMesh(feature.getId() + " " + feature.getType(), colour, new Triangles()));
        }
        return pieces;
    }

    private static double deflection(BodyResult body) {
        return DEFLECTION_SHARE * Stocks.from(body.getStock()).size().length();
    }
}
