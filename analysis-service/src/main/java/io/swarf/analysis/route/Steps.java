package io.swarf.analysis.route;

import io.swarf.analysis.model.Border;
import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.Vectors;
import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.process.ProcessType;
import io.swarf.schema.Blank;
import io.swarf.schema.Datum;
import io.swarf.schema.Precedence;
import io.swarf.schema.RouteStep;
import io.swarf.schema.Setup;
import io.swarf.schema.WorkZero;
import io.swarf.schema.type.Trait;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** A route while it is built: its steps so far, and the features that they have cut. */
final class Steps {
    private final Work work;
    private final RouteFindings findings;
    private final List<Step> steps = new ArrayList<>();
    private final Map<String, List<String>> earlier = new HashMap<>();
    private final Map<String, Integer> setupCounts = new HashMap<>();
    private final Set<String> begun = new HashSet<>();

    Steps(Work work, RouteFindings findings) {
        this.work = work;
        this.findings = findings;
        for (Precedence arc : work.result().getPrecedence()) {
            earlier.computeIfAbsent(arc.getAfter(), unused -> new ArrayList<>()).add(arc.getBefore());
        }
        for (Setup setup : work.result().getSetups()) {
            setup.getFeatures().forEach(id -> setupCounts.merge(id, 1, Integer::sum));
        }
    }

    Step open(Step.Machine machine, String description, WorkZero zero) {
        Step step = new Step(machine, description, zero, earlier);
        steps.add(step);
        return step;
    }

    /** Whether a datum's features have all been cut; its faces on the stock are cut in the first clamping. */
    boolean isMade(Datum datum) {
        return begun.containsAll(datum.getFeatures());
    }

    /** Adds those of a set-up's features that pass a test to a step on a lathe or a mill. */
    void machine(Step step, Setup setup, Predicate<ChosenFeature> wanted) {
        boolean unfolded = work.chosen().aag().process().type() == ProcessType.BENT_SHEET;
        step.begin(setup.getId());
        for (String id : setup.getFeatures()) {
            ChosenFeature feature = work.chosen().named(id);
            if (!wanted.test(feature) || feature.is(Trait.PRESSED) || isInHexagon(feature)) {
                continue;
            }
            Vec3 direction = unfolded ? flangeNormal(feature) : Vectors.of(setup.getDirection());
            boolean spun = step.machine() == Step.Machine.LATHE && work.chosen().isTurned(feature);
            Task task = new Task(work, feature, direction, 1.0 / setupCounts.getOrDefault(id, 1), begun.add(id), spun);
            List<Pass> passes = passes(task);
            step.add(id, passes);
            findings.check(task, passes);
            if (feature.isHole() && !unfolded) {
                step.addHole(WorkZeros.row(step.zero(), task));
            }
        }
    }

    /** Whether a feature is only the flats that a hexagon bar has already. */
    boolean isInHexagon(ChosenFeature feature) {
        Blank blank = Objects.requireNonNull(work.result().getBlank());
        Line axis = work.chosen().aag().process().axis();
        if (!blank.getForm().equals("HEX_BAR") || axis == null) {
            return false;
        }
        for (int face : feature.faces()) {
            Vec3 normal = work.chosen().planeNormal(face);
            if (normal == null
                    || !work.chosen().solid().tolerance().perpendicular(normal, axis.direction())
                    || Math.abs(2 * work.chosen().cornerOf(face).heightAbove(axis.origin(), normal)
                                    - blank.getSize().get(0))
                            > 2 * work.chosen().aag().flatness()) {
                return false;
            }
        }
        return true;
    }

    List<RouteStep> finish() {
        List<RouteStep> route = new ArrayList<>();
        for (Step step : steps) {
            if (!step.isEmpty()) {
                route.add(step.finish(work));
            }
        }
        return route;
    }

    /** The side of a bent sheet from which a feature is cut while the sheet is flat. */
    private Vec3 flangeNormal(ChosenFeature feature) {
        Aag aag = work.chosen().aag();
        for (Border border : feature.borders()) {
            Node beside = aag.nodeOf(border.outside());
            if (!feature.isHole() && aag.inBlank(beside) && beside.isPlanar()) {
                return beside.planeNormal();
            }
        }
        return feature.candidate().axis();
    }

    private static List<Pass> passes(Task task) {
        ChosenFeature feature = task.feature();
        if (feature.isHole()) {
            return Drilling.of(task);
        }
        if (feature.is(Trait.HELICAL)) {
            return Threading.modelled(task);
        }
        if (task.spun()) {
            return Turning.of(task);
        }
        return task.isFormed() || feature.is(Trait.BROACHED) || feature.is(Trait.TOOTHED)
                ? Forming.of(task)
                : Milling.of(task);
    }
}
