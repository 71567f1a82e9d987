package io.swarf.analysis.settle;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.feature.Alternative;
import io.swarf.kernel.feature.Candidate;
import io.swarf.kernel.feature.Strength;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Chooses among the candidates of both recognizers, strongest and then largest first.
 *
 * <p>A recognizer has already settled its own equally strong candidates, so these may share faces. Any other overlap is
 * a dispute. A named shape survives one while it keeps most of its faces; a chain or a region keeps what is left of it.
 * A loser with just the winner's faces becomes its alternative. The order in which candidates arrive does not matter.
 */
public final class Settlement {
    private static final int FREE = -1;

    private static final Comparator<Candidate> BEST_FIRST = Comparator.comparing(Candidate::strength)
            .thenComparingInt(candidate -> -candidate.faces().size())
            .thenComparing(candidate -> candidate.evidence().recognizer())
            .thenComparing(candidate -> candidate.type().name())
            .thenComparing(Candidate::faces, Settlement::compareFaces);

    private final Aag aag;
    private final List<Candidate> winners = new ArrayList<>();
    private final int[] owner;

    private Settlement(Aag aag) {
        this.aag = aag;
        owner = new int[aag.solid().body().faces().size()];
        Arrays.fill(owner, FREE);
    }

    /** The candidates that stand, strongest first. */
    public static List<Candidate> settle(Aag aag, List<Candidate> all) {
        List<Candidate> sorted = new ArrayList<>(all);
        sorted.sort(BEST_FIRST);
        Settlement settlement = new Settlement(aag);
        for (Candidate candidate : sorted) {
            settlement.consider(candidate);
        }
        return settlement.winners;
    }

    private static int compareFaces(List<Integer> a, List<Integer> b) {
        for (int i = 0; i < Math.min(a.size(), b.size()); i++) {
            if (!a.get(i).equals(b.get(i))) {
                return Integer.compare(a.get(i), b.get(i));
            }
        }
        return Integer.compare(a.size(), b.size());
    }

    private void consider(Candidate candidate) {
        List<Integer> free = new ArrayList<>();
        int disputed = 0;
        for (int face : candidate.faces()) {
            if (owner[face] == FREE) {
                free.add(face);
            } else if (!arePeers(winners.get(owner[face]), candidate)) {
                disputed++;
            }
        }
        if (free.isEmpty()) {
            offerAsAlternative(candidate);
        } else if (free.size() == candidate.faces().size() || (disputed == 0 && isShape(candidate))) {
            accept(candidate);
        } else if (!isShape(candidate)) {
            // One surface on its own is no pocket, not even a virtual one.
            if (candidate.strength() != Strength.LAST_RESORT || spansNodes(free)) {
                accept(Remainder.of(aag, candidate, free));
            }
        } else if (free.size() > disputed) {
            accept(candidate);
        }
    }

    private boolean spansNodes(List<Integer> faces) {
        return faces.stream().anyMatch(face -> !aag.nodeOf(face).equals(aag.nodeOf(faces.get(0))));
    }

    private static boolean arePeers(Candidate a, Candidate b) {
        return a.strength() == b.strength()
                && a.evidence().recognizer().equals(b.evidence().recognizer());
    }

    /** A shape has its sizes only as a whole, unlike a chain of blends or a region. */
    private static boolean isShape(Candidate candidate) {
        return candidate.strength().compareTo(Strength.STRONG) <= 0
                || !candidate.segments().isEmpty();
    }

    private void accept(Candidate candidate) {
        for (int face : candidate.faces()) {
            owner[face] = owner[face] == FREE ? winners.size() : owner[face];
        }
        winners.add(candidate);
    }

    private void offerAsAlternative(Candidate loser) {
        if (loser.faces().isEmpty() || loser.strength().compareTo(Strength.LIKELY) > 0) {
            return;
        }
        int index = owner[loser.faces().get(0)];
        Candidate winner = winners.get(index);
        if (winner.strength() != Strength.CERTAIN
                && winner.faces().equals(loser.faces())
                && !winner.type().equals(loser.type())) {
            List<Alternative> alternatives = new ArrayList<>(winner.alternatives());
            alternatives.add(loser.asAlternative());
            winners.set(index, winner.withAlternatives(alternatives));
        }
    }
}
