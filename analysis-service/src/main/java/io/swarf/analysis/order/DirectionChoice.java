package io.swarf.analysis.order;

import io.swarf.analysis.access.ToolAccess;
import io.swarf.analysis.access.ToolApproach;
import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.process.ProcessType;
import io.swarf.schema.type.Trait;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * Chooses the directions of a body's set-ups, starting from its main directions.
 *
 * <p>Features whose shape demands a direction come first, and get the fewest directions that serve them all. The other
 * features, and last the edge finishes, take what is in use, whole or in parts. Only if that fails do they open another
 * main direction, and only if no main direction will do, an oblique one. The work for each feature is bounded.
 */
final class DirectionChoice {
    /** The directions in use beyond this many are tried only for the features that name them. */
    private static final int MOST_TRIED = 10;

    /** A blend or a skin is cut when this share of it is; the rest are scraps in corners, blended by hand. */
    private static final double NEARLY_ALL = 0.9;

    private static final List<Integer> MAIN = List.of(0, 1, 2, 3, 4, 5);

    private final ChosenFeatures chosen;
    private final ToolAccess tools;
    private final Directions directions;
    private final List<Integer> inUse = new ArrayList<>();
    private final BitSet used = new BitSet();
    private final List<List<int[]>> jobs;
    private boolean minimal = true;

    DirectionChoice(ChosenFeatures chosen, ToolAccess tools, Directions directions, List<Options> features) {
        this.chosen = chosen;
        this.tools = tools;
        this.directions = directions;
        jobs = new ArrayList<>(Collections.nCopies(features.size(), List.of()));
        if (chosen.aag().process().type() == ProcessType.BENT_SHEET) {
            // Whichever flange a feature lies in, it is cut while the sheet is flat.
            Collections.fill(jobs, List.of(new int[] {0}));
            return;
        }
        List<Options> pressed = new ArrayList<>();
        List<Options> shapes = new ArrayList<>();
        List<Options> finishes = new ArrayList<>();
        List<Options> demanding = new ArrayList<>();
        List<List<Integer>> demands = new ArrayList<>();
        for (Options options : features) {
            List<Integer> demand = demand(options);
            if (options.feature().is(Trait.PRESSED)) {
                pressed.add(options);
            } else if (!options.access().partial().isEmpty()) {
                cutInParts(options, options.access().partial());
            } else if (!demand.isEmpty()) {
                demanding.add(options);
                demands.add(demand);
            } else {
                (options.feature().isEdgeFinish() ? finishes : shapes).add(options);
            }
        }
        cover(demanding, demands);
        fitIn(shapes);
        fitIn(finishes);
        pressed.forEach(options -> cutWhole(options, List.of(inUse.isEmpty() ? 0 : inUse.get(0))));
    }

    /** For each part of a feature that is cut on its own, the directions that are equally good; none if unreachable. */
    List<int[]> jobsOf(ChosenFeature feature) {
        return jobs.get(feature.index());
    }

    /** Whether no search for fewer directions was cut short or replaced by a greedy choice. */
    boolean isMinimal() {
        return minimal;
    }

    /** The work is clamped on both ends of its primary axis in any case, so what faces those is cut there. */
    private List<Integer> demand(Options options) {
        List<Integer> own = new ArrayList<>(options.own());
        if (own.isEmpty() || options.feature().isEdgeFinish()) {
            return List.of();
        }
        if (Directions.isPrimary(own.get(0))) {
            own.removeIf(number -> !Directions.isPrimary(number));
        } else if (options.isPliant()) {
            own.clear();
        } else if (own.stream().anyMatch(MAIN::contains)
                || !(options.feature().isHole() || options.feature().is(Trait.HELICAL))) {
            own.retainAll(MAIN);
        }
        return own;
    }

    private void fitIn(List<Options> features) {
        List<Options> opening = new ArrayList<>();
        List<List<Integer>> choices = new ArrayList<>();
        List<Options> rest = new ArrayList<>();
        for (Options options : features) {
            if (!fitsInUse(options)) {
                List<Integer> main = options.among(MAIN);
                if (main.isEmpty()) {
                    rest.add(options);
                } else {
                    opening.add(options);
                    choices.add(main);
                }
            }
        }
        cover(opening, choices);
        for (Options options : rest) {
            int before = inUse.size();
            if (!fitsInUse(options) && !fitsMain(options)) {
                takeOwnWay(options);
            }
            minimal &= inUse.size() == before || before == 0;
        }
    }

    private boolean fitsInUse(Options options) {
        List<Integer> whole = new ArrayList<>(options.own());
        whole.removeIf(number -> !used.get(number));
        whole = whole.isEmpty() ? options.among(tried()) : whole;
        if (!whole.isEmpty()) {
            cutWhole(options, whole);
            return true;
        }
        boolean divisible = options.isPliant() || options.own().isEmpty();
        return divisible && fitsTogether(options, tried(), Options.LONGEST_FLANK);
    }

    private boolean fitsMain(Options options) {
        if (chosen.isTurned(options.feature())) {
            List<Integer> ends = used.get(1) && !used.get(0) ? List.of(1, 0) : List.of(0, 1);
            if (fitsTogether(options, ends, Double.POSITIVE_INFINITY) || fitsFormTool(options, ends)) {
                return true;
            }
        }
        if (!options.isPliant() && !options.own().isEmpty()) {
            return false;
        }
        // A skin under an overhang is cut with a lollipop sooner than from a side that nothing else needs.
        boolean scrap = options.feature().isEdgeFinish() && options.own().isEmpty();
        return (scrap && fitsFormTool(options, tried()))
                || fitsTogether(options, inUseFirst(), Options.LONGEST_FLANK)
                || (options.isPliant() && fitsTogether(options, inUseFirst(), Double.POSITIVE_INFINITY));
    }

    private void takeOwnWay(Options options) {
        if ((options.isPliant() || options.own().isEmpty()) && fitsFormTool(options, tried())) {
            return;
        }
        if (!options.own().isEmpty()) {
            cutWhole(options, options.own().subList(0, 1));
        } else if (!fitsTogether(options, inUseFirst(), Double.POSITIVE_INFINITY)
                && !fitsFormTool(options, inUseFirst())) {
            for (ToolApproach approach : options.access().approaches()) {
                Vec3 axis = approach.spinAxis();
                cutWhole(options, List.of(directions.numberOf(axis == null ? approach.direction() : axis)));
                return;
            }
        }
    }

    private boolean fitsTogether(Options options, List<Integer> numbers, double longestFlank) {
        ChosenFeature feature = options.feature();
        if (feature.isHole()) {
            return false;
        }
        double share = feature.isEdgeFinish() || feature.is(Trait.CATCH_ALL) ? NEARLY_ALL : 1;
        List<Vec3> parts =
                tools.together(feature, numbers.stream().map(directions::get).toList(), share, longestFlank);
        // One direction that sees it all was found blocked by the closer test, or too long.
        if (parts.isEmpty() || (parts.size() == 1 && share == 1)) {
            return false;
        }
        cutInParts(options, parts);
        return true;
    }

    private boolean fitsFormTool(Options options, List<Integer> numbers) {
        for (int i = 0; i < numbers.size() && !options.feature().isHole(); i++) {
            if (tools.reachesFromSide(options.feature(), directions.get(numbers.get(i)))) {
                options.formFrom(List.of(directions.get(numbers.get(i))));
                cutWhole(options, numbers.subList(i, i + 1));
                return true;
            }
        }
        return false;
    }

    private void cover(List<Options> features, List<List<Integer>> choices) {
        List<int[]> all = new ArrayList<>();
        for (List<Integer> choice : choices) {
            all.add(choice.stream().mapToInt(Integer::intValue).toArray());
        }
        for (int number : inUse) {
            all.add(new int[] {number});
        }
        DirectionCover cover = new DirectionCover(all, directions.size());
        minimal &= cover.isMinimal();
        for (int i = 0; i < features.size(); i++) {
            List<Integer> covered = new ArrayList<>();
            for (int number : cover.among(all.get(i))) {
                covered.add(number);
            }
            cutWhole(features.get(i), covered);
        }
    }

    private void cutWhole(Options options, List<Integer> numbers) {
        int[] settled = options.settle(numbers);
        for (int number : settled) {
            use(number);
            options.cutFrom(number);
        }
        jobs.set(options.feature().index(), List.of(settled));
    }

    private void cutInParts(Options options, List<Vec3> parts) {
        List<int[]> each = new ArrayList<>();
        for (Vec3 direction : parts) {
            each.add(new int[] {directions.numberOf(direction)});
            use(directions.numberOf(direction));
        }
        options.cutInParts(parts);
        jobs.set(options.feature().index(), each);
    }

    private void use(int number) {
        if (!used.get(number)) {
            used.set(number);
            int at = Collections.binarySearch(inUse, number);
            inUse.add(-at - 1, number);
        }
    }

    private List<Integer> tried() {
        return List.copyOf(inUse.subList(0, Math.min(MOST_TRIED, inUse.size())));
    }

    private List<Integer> inUseFirst() {
        List<Integer> all = new ArrayList<>(tried());
        MAIN.stream().filter(number -> !used.get(number)).forEach(all::add);
        return all;
    }
}
