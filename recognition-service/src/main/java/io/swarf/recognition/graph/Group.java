package io.swarf.recognition.graph;

import io.swarf.recognition.graph.cut.SweptFaces;
import io.swarf.recognition.graph.section.Side;
import java.util.ArrayList;
import java.util.List;

/** Fragments, by ascending index, taken together as the faces of one cut along a sweep. */
record Group(List<Integer> fragments, SweptFaces piece) {

    Group plus(Group other) {
        List<Integer> all = new ArrayList<>(fragments);
        all.addAll(other.fragments);
        all.sort(null);
        return new Group(all, piece.plus(other.piece));
    }

    /** The first fragment; the only one of a group that has not grown. */
    int first() {
        return fragments.get(0);
    }

    /** Whether all faces of another group lie on this one's surfaces. */
    boolean hasSurfacesOf(Group other) {
        if (other.piece.floor() != null && piece.floor() == null) {
            return false;
        }
        for (Side wall : other.piece.walls()) {
            if (!hasWallOn(wall.surface())) {
                return false;
            }
        }
        return true;
    }

    private boolean hasWallOn(int surface) {
        for (Side wall : piece.walls()) {
            if (wall.surface() == surface) {
                return true;
            }
        }
        return false;
    }
}
