package io.swarf.kernel.revision;

import static java.util.Objects.requireNonNull;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.brep.Face;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.solid.Solid;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The faces of the new body that some faces of the old one have become. */
record FaceImages(SortedSet<Integer> faces, Fate fate) {
    /** From the best to the worst. */
    enum Fate {
        UNCHANGED,
        DIVIDED_OTHERWISE,
        CHANGED,
        GONE
    }

    /** The faces of both bodies by their patches, for many questions about one match. */
    static final class Finder {
        private final FaceMatch match;
        private final Map<Integer, List<Integer>> oldFaces;
        private final Map<Integer, List<Integer>> newFaces;

        Finder(FaceMatch match) {
            this.match = match;
            oldFaces = byPatch(match.old);
            newFaces = byPatch(match.now);
        }

        FaceImages of(Collection<Integer> faceIds) {
            SortedSet<Integer> images = new TreeSet<>();
            Fate worst = Fate.UNCHANGED;
            for (int id : faceIds) {
                Node node = match.old.nodeWith(id);
                int patch = match.old.patchOf(node);
                List<Integer> all = newFaces.getOrDefault(patch, List.of());
                Fate fate = all.isEmpty() ? Fate.GONE : match.old.isUnchanged(node) ? Fate.UNCHANGED : Fate.CHANGED;
                Integer twin = fate == Fate.UNCHANGED && !faceIds.containsAll(requireNonNull(oldFaces.get(patch)))
                        ? twinAmong(all, id)
                        : null;
                images.addAll(twin == null ? all : List.of(twin));
                // Exporters halve round faces wherever they like, but a flat is divided on purpose.
                if (fate == Fate.UNCHANGED
                        && twin == null
                        && !(node.surface() instanceof Axial)
                        && !faceIds.containsAll(requireNonNull(oldFaces.get(patch)))) {
                    fate = Fate.DIVIDED_OTHERWISE;
                }
                worst = fate.compareTo(worst) > 0 ? fate : worst;
            }
            return new FaceImages(images, worst);
        }

        /** The one face of the same area that holds all of an old face's points. */
        private @Nullable Integer twinAmong(List<Integer> candidates, int id) {
            Solid old = match.old.aag.solid();
            Solid now = match.now.aag.solid();
            int face = match.old.indexOf(id);
            for (int candidate : candidates) {
                int other = match.now.indexOf(candidate);
                if (Math.abs(old.area(face) - now.area(other)) <= match.resolution() * Math.sqrt(old.area(face))
                        && old.samples(face).stream()
                                .allMatch(point -> now.contains(other, match.old.motion.point(point)))) {
                    return candidate;
                }
            }
            return null;
        }

        private static Map<Integer, List<Integer>> byPatch(FaceMatch.Side side) {
            return side.aag.solid().body().faces().stream()
                    .map(Face::id)
                    .collect(Collectors.groupingBy(id -> side.patchOf(side.nodeWith(id))));
        }
    }
}
