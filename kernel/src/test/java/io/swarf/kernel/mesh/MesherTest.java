package io.swarf.kernel.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.swarf.kernel.brep.Coedge;
import io.swarf.kernel.fixture.Bodies;
import io.swarf.kernel.fixture.Specimen;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MesherTest {
    private static final double DEFLECTION = 0.02;

    @ParameterizedTest
    @EnumSource
    void meshesAreClosedAndFollowTheirFaces(Specimen specimen) {
        for (Frame pose : List.of(Frame.WORLD, Bodies.pose(1))) {
            Solid solid = specimen.solid(pose);
            Mesh mesh = Mesher.mesh(solid, DEFLECTION);
            assertClosed(mesh);
            assertThat(volume(mesh)).isCloseTo(specimen.volume, within(DEFLECTION * solid.area()));
            for (int t = 0; t < mesh.triangleCount(); t++) {
                Vec3 centre = corner(mesh, t, 0)
                        .plus(corner(mesh, t, 1))
                        .plus(corner(mesh, t, 2))
                        .times(1.0 / 3);
                assertThat(solid.face(mesh.triangleFaces()[t]).surface().distance(centre))
                        .isLessThan(4 * DEFLECTION);
            }
        }
    }

    @Test
    void meshesThousandsOfHolesWithoutCoveringAny() {
        Solid plate = new Bodies(Bodies.pose(2)).plate(50, 40, 2).solid();
        Mesh mesh = Mesher.mesh(plate, 0.1);
        assertClosed(mesh);
        // At this deflection each hole is a regular twelve-sided polygon, whose area is 3.
        assertThat(volume(mesh)).isCloseTo(2000 * 2 * (16 - 3), within(1e-3));
    }

    @Test
    void staysClosedWhereChordsOfAThinWallCross() {
        Bodies b = new Bodies(Frame.WORLD);
        Coedge[] outer = {b.ring(0, 0, 0, 10), b.ring(0, 0, 1, 10)};
        Coedge[] inner = {b.ring(1.8, 6.7, 0, 3), b.ring(1.8, 6.7, 1, 3)};
        b.face(new Cylinder(b.at(0, 0, 0), 10), true, Bodies.loop(outer[0]), Bodies.loop(outer[1].reversed()));
        b.face(new Cylinder(b.at(1.8, 6.7, 0), 3), false, Bodies.loop(inner[0].reversed()), Bodies.loop(inner[1]));
        b.face(new Plane(b.at(0, 0, 0)), false, Bodies.loop(outer[0].reversed()), Bodies.loop(inner[0]));
        b.face(new Plane(b.at(0, 0, 1)), true, Bodies.loop(outer[1]), Bodies.loop(inner[1].reversed()));
        Mesh mesh = Mesher.mesh(b.solid(), 1);
        assertClosed(mesh);
        assertThat(volume(mesh)).isCloseTo(300 - 27, within(1e-6));
    }

    @Test
    void refusesADeflectionThatIsNotPositive() {
        assertThatThrownBy(() -> Mesher.mesh(Specimen.BALL.solid(Frame.WORLD), 0))
                .hasMessageContaining("positive");
    }

    private static void assertClosed(Mesh mesh) {
        Map<List<Integer>, Integer> balance = new HashMap<>();
        int[] corners = mesh.triangles();
        for (int i = 0; i < corners.length; i++) {
            int a = corners[i];
            int b = corners[Triangulation.next(i)];
            balance.merge(List.of(Math.min(a, b), Math.max(a, b)), a < b ? 1 : -1, Integer::sum);
        }
        assertThat(new HashSet<>(balance.values())).containsExactly(0);
    }

    private static Vec3 corner(Mesh mesh, int triangle, int corner) {
        return mesh.position(mesh.triangles()[3 * triangle + corner]);
    }

    private static double volume(Mesh mesh) {
        double volume = 0;
        for (int t = 0; t < mesh.triangleCount(); t++) {
            volume += corner(mesh, t, 0).dot(corner(mesh, t, 1).cross(corner(mesh, t, 2))) / 6;
        }
        return volume;
    }
}
