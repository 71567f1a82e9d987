package io.swarf.kernel.brep;

import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.trim.TrimmedSurface;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One validated solid, in millimetres. Faces, edges and vertices refer to each other by index into its lists. */
public final class Body {
    private final int id;
    private final String name;
    private final int quantity;
    private final List<Frame> placements;
    private final Tolerance tolerance;
    private final List<Vec3> vertices;
    private final List<Edge> edges;
    private final List<Face> faces;
    private final List<Shell> shells;

    /** Derived from the rest, and kept because the builder has already paid for it. */
    private final @Nullable TrimmedSurface[] regions;

    /** Takes parts that are already normalised; {@link BodyBuilder} takes those that are not. */
    public Body(
            int id,
            String name,
            int quantity,
            Tolerance tolerance,
            List<Vec3> vertices,
            List<Edge> edges,
            List<Face> faces,
            List<Shell> shells) {
        this.id = id;
        this.name = name;
        this.quantity = quantity;
        this.placements = List.of();
        this.tolerance = tolerance;
        this.vertices = List.copyOf(vertices);
        this.edges = List.copyOf(edges);
        this.faces = List.copyOf(faces);
        this.shells = List.copyOf(shells);
        this.regions = new TrimmedSurface[faces.size()];
    }

    private Body(Body shape, int id, int quantity, List<Frame> placements) {
        this.id = id;
        this.quantity = quantity;
        this.placements = List.copyOf(placements);
        name = shape.name;
        tolerance = shape.tolerance;
        vertices = shape.vertices;
        edges = shape.edges;
        faces = shape.faces;
        shells = shape.shells;
        regions = shape.regions.clone();
    }

    /** The STEP entity number. */
    public int id() {
        return id;
    }

    public String name() {
        return name;
    }

    /** How often the body occurs in its file. */
    public int quantity() {
        return quantity;
    }

    /** Where its own coordinates lie in its file's assembly, for each occurrence; empty where that is not known. */
    public List<Frame> placements() {
        return placements;
    }

    public Body placedAt(List<Frame> frames) {
        return new Body(this, id, quantity, frames);
    }

    public Tolerance tolerance() {
        return tolerance;
    }

    public List<Vec3> vertices() {
        return vertices;
    }

    public List<Edge> edges() {
        return edges;
    }

    public List<Face> faces() {
        return faces;
    }

    public List<Shell> shells() {
        return shells;
    }

    /** The same shape as a member of an assembly that spans several files. */
    public Body renumbered(int otherId, int otherQuantity) {
        return new Body(this, otherId, otherQuantity, List.of());
    }

    /** The part of its surface that a face covers. */
    public TrimmedSurface region(int face) {
        TrimmedSurface region = regions[face];
        if (region == null) {
            region = FaceRegions.trace(faces.get(face), edges, vertices, tolerance);
            regions[face] = region;
        }
        return region;
    }

    void remember(int face, TrimmedSurface region) {
        regions[face] = region;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Body that
                && id == that.id
                && name.equals(that.name)
                && quantity == that.quantity
                && placements.equals(that.placements)
                && tolerance.equals(that.tolerance)
                && vertices.equals(that.vertices)
                && edges.equals(that.edges)
                && faces.equals(that.faces)
                && shells.equals(that.shells);
    }

    @Override
    public int hashCode() {
        return 31 * id + faces.size();
    }

    @Override
    public String toString() {
        return "Body[#" + id + " " + name + ", " + faces.size() + " faces]";
    }
}
