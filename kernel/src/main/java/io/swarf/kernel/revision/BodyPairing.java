package io.swarf.kernel.revision;

import io.swarf.schema.BodyResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The order in which the bodies of two files are tried as revisions of each other. */
final class BodyPairing {
    /** So many bodies of like size are tried for each, which keeps a large assembly's comparison near linear. */
    private static final int MOST_TRIES = 3;

    /** The logarithms of volume and area together; exporters agree far better than this. */
    private static final double EQUAL = 1e-4;

    /**
     * Two bodies by their places in their files.
     *
     * @param certain whether they are a pair even if they turn out to have nothing in common
     */
    record Candidate(int old, int now, boolean certain) {}

    private record Ranked(Candidate candidate, int rank, double unlike) {}

    private BodyPairing() {}

    /** Equal bodies of one name come first; then equal ones, those of one name, and those of like size. */
    static List<Candidate> candidates(List<BodyResult> olds, List<BodyResult> news) {
        Map<String, Long> oldNames =
                olds.stream().collect(Collectors.groupingBy(BodyResult::getName, Collectors.counting()));
        Map<String, Long> newNames =
                news.stream().collect(Collectors.groupingBy(BodyResult::getName, Collectors.counting()));
        Comparator<Ranked> order = Comparator.comparingInt(Ranked::rank).thenComparingDouble(Ranked::unlike);
        List<Ranked> all = new ArrayList<>();
        for (int now = 0; now < news.size(); now++) {
            BodyResult body = news.get(now);
            boolean unique = !body.getName().isEmpty()
                    && oldNames.getOrDefault(body.getName(), 0L) == 1
                    && newNames.getOrDefault(body.getName(), 0L) == 1;
            List<Ranked> own = new ArrayList<>();
            for (int old = 0; old < olds.size(); old++) {
                BodyResult other = olds.get(old);
                double unlike = Math.abs(Math.log(body.getVolume() / other.getVolume()))
                        + Math.abs(Math.log(body.getArea() / other.getArea()));
                boolean named = body.getName().equals(other.getName());
                boolean certain = (named && unique) || (olds.size() == 1 && news.size() == 1);
                own.add(new Ranked(
                        new Candidate(old, now, certain), (unlike < EQUAL ? 0 : 2) + (named ? 0 : 1), unlike));
            }
            own.sort(order);
            for (int i = 0; i < own.size() && (i < MOST_TRIES || own.get(i).unlike() < EQUAL); i++) {
                all.add(own.get(i));
            }
        }
        return all.stream().sorted(order).map(Ranked::candidate).toList();
    }
}
