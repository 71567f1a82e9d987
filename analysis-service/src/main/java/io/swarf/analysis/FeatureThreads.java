package io.swarf.analysis;

import io.swarf.kernel.brep.Body;
import io.swarf.kernel.brep.Face;
import io.swarf.kernel.thread.ThreadCallout;
import io.swarf.schema.Annotation;
import io.swarf.schema.Feature;
import io.swarf.schema.Pmi;
import io.swarf.schema.TappedThread;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives each tapped hole its thread. A person's note overrules the file, and a callout a cosmetic thread. */
final class FeatureThreads {
    private FeatureThreads() {}

    static void addTo(List<Feature> features, Body body, Pmi pmi, List<Annotation> annotations) {
        if (pmi.getThreads().isEmpty() && annotations.isEmpty()) {
            return;
        }
        Map<Integer, Feature> byFace = new HashMap<>();
        features.forEach(feature -> feature.getFaces().forEach(face -> byFace.putIfAbsent(face, feature)));
        List<TappedThread> threads = new ArrayList<>(pmi.getThreads());
        threads.sort(Comparator.comparing(thread -> thread.getBasis().equals(ThreadCallout.BASIS)));
        threads.addAll(noted(annotations, body, byFace));
        for (TappedThread thread : threads) {
            IdentityHashMap<Feature, List<Integer>> walls = new IdentityHashMap<>();
            for (int face : thread.getFaces()) {
                if (byFace.containsKey(face)) {
                    walls.computeIfAbsent(byFace.get(face), feature -> new ArrayList<>())
                            .add(face);
                }
            }
            walls.forEach((feature, faces) -> feature.setThread(merged(feature.getThread(), thread, faces)));
        }
    }

    /** Of two statements about one size, each may know what the other does not. */
    private static TappedThread merged(@Nullable TappedThread earlier, TappedThread later, List<Integer> faces) {
        TappedThread thread = TappedThread.newBuilder(later).setFaces(faces).build();
        if (earlier != null && earlier.getDiameter() == later.getDiameter()) {
            thread.setDepth(later.getDepth() == null ? earlier.getDepth() : later.getDepth());
            thread.setFit(later.getFit() == null ? earlier.getFit() : later.getFit());
        }
        return thread;
    }

    private static List<TappedThread> noted(List<Annotation> annotations, Body body, Map<Integer, Feature> byFace) {
        List<TappedThread> threads = new ArrayList<>();
        for (Annotation note : annotations) {
            ThreadCallout callout = note.getKind().equals("NOTE") ? ThreadCallout.in(note.getText()) : null;
            if (callout != null) {
                Set<Integer> ids = new HashSet<>(note.getFaces());
                for (int face : note.getFaces()) {
                    if (note.getWholeFeature() && byFace.containsKey(face)) {
                        ids.addAll(byFace.get(face).getFaces());
                    }
                }
                List<Face> faces = body.faces().stream()
                        .filter(face -> ids.contains(face.id()))
                        .toList();
                threads.add(callout.on(callout.tappedAmong(faces), null));
            }
        }
        return threads;
    }
}
