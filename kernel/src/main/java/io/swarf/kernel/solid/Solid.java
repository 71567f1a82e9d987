package io.swarf.kernel.solid;

import io.swarf.kernel.brep.Body;
import io.swarf.kernel.brep.Edge;
import io.swarf.kernel.brep.Face;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers geometric questions about a body. */
public final class Solid {
    private final Body body;

    private Solid(Body body) {
        this.body = body;
    }

    public static Solid of(Body body) {
        return new Solid(body);
    }

    public Body body() {
        return body;
    }

    public Tolerance tolerance() {
        return body.tolerance();
    }

    public Face face(int face) {
        return body.faces().get(face);
    }

    public Edge edge(int edge) {
        return body.edges().get(edge);
    }

    public Vec3 vertex(int vertex) {
        return body.vertices().get(vertex);
    }

    public double volume() {
        throw new UnsupportedOperationException();
    }

    public double area() {
        throw new UnsupportedOperationException();
    }

    public double area(int face) {
        throw new UnsupportedOperationException();
    }

    public double length(int edge) {
        throw new UnsupportedOperationException();
    }

    public int[] facesOf(int edge) {
        throw new UnsupportedOperationException();
    }

    public int[] edgesOf(int face) {
        throw new UnsupportedOperationException();
    }

    public Vec3 normalAt(int face, Vec3 point) {
        throw new UnsupportedOperationException();
    }

    public Interval extent(Vec3 direction) {
        throw new UnsupportedOperationException();
    }

    public Interval extent(int face, Vec3 direction) {
        throw new UnsupportedOperationException();
    }

    public Interval edgeExtent(int edge, Vec3 direction) {
        throw new UnsupportedOperationException();
    }

    public Interval uRange(int face) {
        throw new UnsupportedOperationException();
    }

    public Interval vRange(int face) {
        throw new UnsupportedOperationException();
    }

    public List<Vec3> edgePoints(int edge) {
        throw new UnsupportedOperationException();
    }

    public List<Vec3> samples(int face) {
        throw new UnsupportedOperationException();
    }

    public boolean contains(int face, Vec3 point) {
        throw new UnsupportedOperationException();
    }

    public Location classify(Vec3 point) {
        throw new UnsupportedOperationException();
    }

    public @Nullable Hit firstHit(Vec3 origin, Vec3 direction, double maxDistance) {
        throw new UnsupportedOperationException();
    }

    public List<Hit> hits(Vec3 origin, Vec3 direction, double maxDistance) {
        throw new UnsupportedOperationException();
    }

    public int[] facesNear(Vec3 min, Vec3 max) {
        throw new UnsupportedOperationException();
    }
}
