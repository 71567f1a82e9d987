package io.swarf.aag;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Convexity;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.brep.BodyBuilder;
import io.swarf.kernel.brep.Coedge;
import io.swarf.kernel.brep.Loop;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class AagBuilderTest {
    /** An L, whose long side is drawn in two pieces. */
    private static final double[][] SECTION = {{0, 0}, {25, 0}, {60, 0}, {60, 12}, {20, 12}, {20, 30}, {0, 30}};

    private static final double LENGTH = 40;

    @Property(tries = 20, seed = "7", shrinking = ShrinkingMode.OFF)
    void aStepIsTheOneConcaveArcInAnyPoseAndHoweverFacesAreSplit(@ForAll long seed) {
        Random random = new Random(seed);
        Aag aag = AagBuilder.build(prism(Frame.of(vector(random).times(100), vector(random), vector(random))));

        assertThat(aag.solid().body().faces()).hasSize(9);
        assertThat(aag.nodes()).hasSize(8).filteredOn(Node::onStock).hasSize(6);
        assertThat(aag.arcs())
                .hasSize(18)
                .filteredOn(arc -> arc.convexity() != Convexity.CONVEX)
                .singleElement()
                .satisfies(arc -> {
                    assertThat(arc.convexity()).isEqualTo(Convexity.CONCAVE);
                    assertThat(arc.angle()).isCloseTo(Math.PI / 2, within(1e-9));
                    assertThat(arc.code()).isEqualTo(4);
                    assertThat(aag.length(arc)).isCloseTo(LENGTH, within(1e-9));
                });
        assertThat(aag.subgraphs())
                .singleElement()
                .satisfies(step ->
                        assertThat(step).map(node -> Math.round(node.area())).containsExactlyInAnyOrder(1600L, 720L));
    }

    private static Vec3 vector(Random random) {
        return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    }

    private static Solid prism(Frame pose) {
        BodyBuilder builder = new BodyBuilder(1, "angle", 1, 0);
        List<Vec3> low =
                Arrays.stream(SECTION).map(xy -> pose.toWorld(xy[0], xy[1], 0)).toList();
        List<Vec3> high = new ArrayList<>(
                low.stream().map(corner -> corner.plus(pose.z(), LENGTH)).toList());
        List<Integer> faces = new ArrayList<>(List.of(face(builder, 100, pose.z(), high)));
        for (int i = 0; i < low.size(); i++) {
            int next = (i + 1) % low.size();
            Vec3 normal = low.get(next).minus(low.get(i)).cross(pose.z());
            faces.add(face(
                    builder, 200 + 10 * i, normal, List.of(low.get(i), low.get(next), high.get(next), high.get(i))));
        }
        List<Vec3> bottom = new ArrayList<>(low);
        Collections.reverse(bottom);
        faces.add(face(builder, 300, pose.z().negated(), bottom));
        builder.addShell(2, true, faces);
        return Solid.of(builder.build());
    }

    /** Each face has its own edges, which the builder sews. */
    private static int face(BodyBuilder builder, int id, Vec3 normal, List<Vec3> corners) {
        int[] vertices = corners.stream().mapToInt(builder::addVertex).toArray();
        List<Coedge> coedges = new ArrayList<>();
        for (int i = 0; i < vertices.length; i++) {
            int next = (i + 1) % vertices.length;
            coedges.add(new Coedge(
                    builder.addEdge(
                            id + 1 + i,
                            Line.through(corners.get(i), corners.get(next)),
                            vertices[i],
                            vertices[next],
                            true),
                    true));
        }
        return builder.addFace(id, new Plane(Frame.of(corners.get(0), normal)), true, List.of(Loop.of(coedges)));
    }
}
