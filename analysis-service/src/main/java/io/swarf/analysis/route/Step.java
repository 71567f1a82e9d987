package io.swarf.analysis.route;

import io.swarf.analysis.shop.Rate;
import io.swarf.kernel.math.Figures;
import io.swarf.schema.Operation;
import io.swarf.schema.RouteStep;
import io.swarf.schema.StepHole;
import io.swarf.schema.Tool;
import io.swarf.schema.WorkZero;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the passes of one clamping, and joins them into operations so that tools change seldom.
 *
 * <p>Within a set-up the passes go by kind: all roughing, then all drilling, and so on. A feature whose first pass would
 * so come before that of a feature which it must follow starts a new round of the kinds. Like passes of a round are one
 * operation, unless that would put a feature before one that it must follow. The cost is n log n in passes.
 */
final class Step {
    /** The names are those of a result. */
    enum Machine {
        SAW,
        LATHE,
        MILL,
        PROFILE_CUTTER,
        PRESS_BRAKE
    }

    private record Entry(int setup, int round, @Nullable String feature, Pass pass) {}

    private record Like(int setup, int round, Pass.Kind kind, Cutter cutter, String reason) {}

    private record Start(int round, Pass.Kind kind) {}

    private final Machine machine;
    private final String description;
    private final WorkZero zero;
    private final Map<String, List<String>> earlier;
    private final List<String> setups = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Start> starts = new HashMap<>();
    private final List<StepHole> holes = new ArrayList<>();

    /** {@code earlier} holds, for a feature, those that it must follow. */
    Step(Machine machine, String description, WorkZero zero, Map<String, List<String>> earlier) {
        this.machine = machine;
        this.description = description;
        this.zero = zero;
        this.earlier = earlier;
    }

    Machine machine() {
        return machine;
    }

    WorkZero zero() {
        return zero;
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    /** What is added from now on belongs to this set-up. */
    void begin(String setup) {
        setups.add(setup);
        starts.clear();
    }

    /** Work on the blank goes with the first set-up, but parting off comes after all else. */
    void addOnBlank(List<Pass> passes) {
        for (Pass pass : passes) {
            entries.add(
                    new Entry(0, pass.kind().compareTo(Pass.Kind.PART_OFF) >= 0 ? Integer.MAX_VALUE : 0, null, pass));
        }
    }

    void add(String feature, List<Pass> passes) {
        Pass.Kind first =
                passes.stream().map(Pass::kind).min(Comparator.naturalOrder()).orElse(Pass.Kind.BEND);
        int round = 0;
        for (String before : earlier.getOrDefault(feature, List.of())) {
            Start start = starts.get(before);
            // What has only finishing passes is made by its neighbours' roughing, and holds nothing up.
            if (start != null) {
                boolean waits = start.kind.compareTo(first) > 0 && start.kind.compareTo(Pass.Kind.FINISH) < 0;
                round = Math.max(round, start.round + (waits ? 1 : 0));
            }
        }
        starts.put(feature, new Start(round, first));
        for (Pass pass : passes) {
            entries.add(new Entry(Math.max(0, setups.size() - 1), round, feature, pass));
        }
    }

    void addHole(StepHole hole) {
        holes.add(hole);
    }

    RouteStep finish(Work work) {
        entries.sort(Comparator.comparingInt(Entry::setup)
                .thenComparingInt(Entry::round)
                .thenComparing(entry -> entry.pass.kind())
                .thenComparing(entry -> entry.feature != null));
        List<List<Entry>> joined = joined();
        Map<Cutter, Double> reaches = new LinkedHashMap<>();
        joined.forEach(
                group -> group.forEach(entry -> reaches.merge(entry.pass.cutter(), entry.pass.reach(), Math::max)));
        Map<Cutter, Tool> tools = new LinkedHashMap<>();
        reaches.forEach((cutter, reach) -> tools.put(cutter, tool(tools.size() + 1, cutter, reach)));
        List<Operation> operations = new ArrayList<>(joined.size());
        double seconds = work.shop().rate(Rate.HANDLING_SECONDS);
        Cutter last = null;
        for (List<Entry> group : joined) {
            Cutter cutter = group.get(0).pass.cutter();
            Operation operation = operation(group, Objects.requireNonNull(tools.get(cutter)));
            operations.add(operation);
            seconds += operation.getSeconds()
                    + (last == null || cutter.equals(last) ? 0 : work.shop().rate(Rate.TOOL_CHANGE_SECONDS));
            last = cutter;
        }
        return new RouteStep(
                machine.name(),
                setups,
                description,
                zero,
                operations,
                new ArrayList<>(tools.values()),
                holes,
                tenths(seconds));
    }

    private List<List<Entry>> joined() {
        List<List<Entry>> joined = new ArrayList<>();
        Map<Like, Integer> places = new HashMap<>();
        Map<String, Integer> latest = new HashMap<>();
        for (Entry entry : entries) {
            int notBefore = latest.getOrDefault(entry.feature, 0);
            if (entry.feature != null && entry.pass.kind() == Pass.Kind.ROUGH) {
                for (String before : earlier.getOrDefault(entry.feature, List.of())) {
                    notBefore = Math.max(notBefore, latest.getOrDefault(before, 0));
                }
            }
            Like like = new Like(entry.setup, entry.round, entry.pass.kind(), entry.pass.cutter(), entry.pass.reason());
            int place = places.getOrDefault(like, -1);
            if (place < notBefore) {
                place = joined.size();
                places.put(like, place);
                joined.add(new ArrayList<>());
            }
            joined.get(place).add(entry);
            if (entry.feature != null) {
                latest.put(entry.feature, place);
            }
        }
        return joined;
    }

    private Operation operation(List<Entry> group, Tool tool) {
        Set<String> features = new LinkedHashSet<>();
        double seconds = 0;
        for (Entry entry : group) {
            seconds += entry.pass.seconds();
            if (entry.feature != null) {
                features.add(entry.feature);
            }
        }
        Entry first = group.get(0);
        String setup = features.isEmpty() ? null : setups.get(first.setup);
        return new Operation(
                first.pass.kind().name(), new ArrayList<>(features), setup, tool, tenths(seconds), first.pass.reason());
    }

    private static Tool tool(int number, Cutter cutter, double reach) {
        // Reach is a least length, so it is rounded up; the slack keeps a whole number whole.
        double least = Math.ceil(reach - 1e-3);
        return new Tool(
                number,
                cutter.kind().name(),
                given(cutter.diameter()),
                given(cutter.cornerRadius()),
                given(least),
                cutter.designation());
    }

    private static @Nullable Double given(double size) {
        return size > 0 ? Figures.rounded(size) : null;
    }

    static double tenths(double seconds) {
        return Math.rint(10 * seconds) / 10;
    }
}
