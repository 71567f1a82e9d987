package io.swarf.analysis.route;

import io.swarf.analysis.machinability.Limits;
import io.swarf.analysis.model.Vectors;
import io.swarf.analysis.order.Directions;
import io.swarf.kernel.math.Figures;
import io.swarf.kernel.process.ProcessType;
import io.swarf.schema.Finding;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.Trait;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what is hard about the tools that the route chose: long ones, odd drills, form tools and tilted set-ups. */
final class RouteFindings {
    private final List<Finding> found;
    private final Limits limits;
    private final Directions directions;

    /** Each code with its feature, since a feature may be cut in several set-ups. */
    private final Set<List<String>> known = new HashSet<>();

    /** Adds to the findings so far. */
    RouteFindings(List<Finding> found, Limits limits, Directions directions) {
        this.found = found;
        this.limits = limits;
        this.directions = directions;
        found.forEach(finding -> known.add(List.of(finding.getCode(), finding.getFeature())));
    }

    void check(Task task, List<Pass> passes) {
        for (Pass pass : passes) {
            if (pass.kind() == Pass.Kind.FORM
                    || pass.kind() == Pass.Kind.BROACH
                    || (pass.kind() == Pass.Kind.GROOVE && task.isFormed())) {
                add(
                        "FORM_TOOL",
                        task,
                        null,
                        null,
                        "It needs a form tool: " + pass.cutter().kind().words() + ".");
            }
        }
        checkReach(task, passes);
        if (task.feature().isHole()) {
            checkDrill(task);
        }
        if (task.work().chosen().aag().process().type() != ProcessType.BENT_SHEET
                && directions.holding(task.direction()) == Directions.Holding.TILTED) {
            add("MULTI_AXIS", task, null, null, "It lies oblique, and needs a tilted fixture or more than three axes.");
        }
    }

    /** A depth that is reported already is not reported again as reach. A drill may be twice as slender as a mill. */
    private void checkReach(Task task, List<Pass> passes) {
        String id = task.feature().id();
        if (known.contains(List.of("DEEP_HOLE", id)) || known.contains(List.of("DEEP_NARROW_POCKET", id))) {
            return;
        }
        for (Pass pass : passes) {
            Cutter.Kind kind = pass.cutter().kind();
            boolean mill =
                    kind == Cutter.Kind.END_MILL || kind == Cutter.Kind.BALL_END_MILL || kind == Cutter.Kind.BORING_BAR;
            double limit = limits.longReachRatio() * (mill ? 1 : 2);
            double ratio = pass.reach() / pass.cutter().diameter();
            if ((mill || kind == Cutter.Kind.DRILL) && Double.isFinite(ratio) && Limits.passes(ratio, limit)) {
                add(
                        "LONG_REACH",
                        task,
                        Figures.rounded(ratio),
                        limit,
                        "The " + pass.cutter().designation() + " must reach " + Figures.text(ratio, 1) + " diameters.");
            }
        }
    }

    private void checkDrill(Task task) {
        Crib crib = task.work().crib();
        double diameter = task.size(Dimension.DIAMETER);
        boolean drilled = !task.feature().is(Trait.TAPERED)
                && task.published().getThread() == null
                && !task.demand().isFine();
        boolean bored = task.spun() && diameter >= Drilling.SMALLEST_TURNED_BORE;
        if (drilled && !bored && diameter < crib.largestDrill() && crib.drill(diameter) == null) {
            Cutter near = crib.drillNear(diameter);
            add(
                    "NON_STANDARD_DRILL",
                    task,
                    Figures.rounded(diameter),
                    null,
                    "No drill is " + Figures.text(diameter) + " mm"
                            + (near == null ? "." : "; the nearest is the " + near.designation() + "."));
        }
    }

    private void add(String code, Task task, @Nullable Double value, @Nullable Double limit, String message) {
        if (known.add(List.of(code, task.feature().id()))) {
            found.add(new Finding(
                    code,
                    task.feature().id(),
                    Vectors.faceIds(task.work().chosen().solid(), task.feature().faces()),
                    value,
                    limit,
                    message));
        }
    }
}
