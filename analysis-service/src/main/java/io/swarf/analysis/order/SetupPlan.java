package io.swarf.analysis.order;

import io.swarf.analysis.access.Access;
import io.swarf.analysis.access.ToolApproach;
import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.analysis.model.Vectors;
import io.swarf.kernel.aag.KeyedGrouping;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import io.swarf.schema.FeaturePattern;
import io.swarf.schema.Setup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Suggested set-ups: a smallest set of directions that reaches every feature that can be reached, each with its features
 * in an order that keeps the precedence.
 *
 * <p>A turned feature belongs to either end of its axis. One that needs several directions is listed under each. Where
 * precedence leaves a choice, {@link CuttingOrder} decides.
 *
 * @param minimal whether no smaller set of directions exists
 */
public record SetupPlan(List<Setup> setups, boolean minimal) {
    /** Any fixed vector serves to sort directions; an irrational one keeps different ones apart. */
    private static final Vec3 SORT_KEY = new Vec3(1, Math.sqrt(2), Math.PI).unit();

    /** One feature, or the part of one that a direction reaches, with the place of its directions in a common list. */
    private record Job(ChosenFeature feature, int from, int to) {}

    public static SetupPlan of(
            ChosenFeatures chosen, List<Access> access, List<Link> precedence, List<FeaturePattern> patterns) {
        List<Vec3> directions = new ArrayList<>();
        List<Job> jobs = new ArrayList<>();
        for (ChosenFeature feature : CuttingOrder.of(chosen, patterns)) {
            addJobs(feature, access.get(feature.index()), directions, jobs);
        }
        int[] numbers = numbered(directions, chosen.solid().tolerance());
        List<Vec3> distinct = new ArrayList<>();
        for (int i = 0; i < numbers.length; i++) {
            if (numbers[i] == distinct.size()) {
                distinct.add(directions.get(i));
            }
        }
        List<int[]> choices = new ArrayList<>(jobs.size());
        for (Job job : jobs) {
            choices.add(Arrays.copyOfRange(numbers, job.from, job.to));
        }
        DirectionCover cover = new DirectionCover(choices, distinct.size());
        List<List<Integer>> successors =
                successors(jobs, precedence, chosen.all().size());
        List<int[]> best = new ArrayList<>(jobs.size());
        List<int[]> any = new ArrayList<>(jobs.size());
        for (int job = 0; job < jobs.size(); job++) {
            int[] covered = cover.among(choices.get(job));
            any.add(covered);
            best.add(
                    jobs.get(job).feature.isEdgeFinish()
                            ? covered
                            : alongFirst(covered, distinct, chosen.solid().tolerance()));
        }
        List<Schedule.Stage> stages = Schedule.of(best, successors, distinct.size());
        if (stages.size() > cover.size()) {
            // A slot or step is cut from its side if that saves a set-up.
            List<Schedule.Stage> other = Schedule.of(any, successors, distinct.size());
            stages = other.size() < stages.size() ? other : stages;
        }
        List<Setup> setups = new ArrayList<>();
        for (Schedule.Stage stage : stages) {
            List<String> features = new ArrayList<>(stage.jobs().size());
            for (int job : stage.jobs()) {
                features.add(jobs.get(job).feature.id());
            }
            setups.add(new Setup("S" + (setups.size() + 1), Vectors.list(distinct.get(stage.direction())), features));
        }
        return new SetupPlan(setups, cover.isMinimal());
    }

    private static void addJobs(ChosenFeature feature, Access access, List<Vec3> directions, List<Job> jobs) {
        int from = directions.size();
        for (ToolApproach approach : access.approaches()) {
            Vec3 axis = approach.spinAxis();
            directions.add(axis == null ? approach.direction() : axis);
            if (axis != null) {
                directions.add(axis.negated());
            }
        }
        if (directions.size() > from) {
            jobs.add(new Job(feature, from, directions.size()));
        }
        for (Vec3 direction : access.partial()) {
            directions.add(direction);
            jobs.add(new Job(feature, directions.size() - 1, directions.size()));
        }
    }

    private static int[] numbered(List<Vec3> directions, Tolerance tolerance) {
        double[] keys = new double[directions.size()];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = directions.get(i).dot(SORT_KEY);
        }
        return KeyedGrouping.groups(
                keys, tolerance.angular(), (a, b) -> tolerance.sameDirection(directions.get(a), directions.get(b)));
    }

    /** The first choice and its opposite, which are equally good, like a hole's two ends. */
    private static int[] alongFirst(int[] choice, List<Vec3> directions, Tolerance tolerance) {
        for (int i = 1; i < choice.length; i++) {
            if (tolerance.parallel(directions.get(choice[0]), directions.get(choice[i]))) {
                return new int[] {choice[0], choice[i]};
            }
        }
        return new int[] {choice[0]};
    }

    private static List<List<Integer>> successors(List<Job> jobs, List<Link> precedence, int features) {
        int[] first = new int[features];
        int[] end = new int[features];
        List<List<Integer>> successors = new ArrayList<>(jobs.size());
        for (int job = 0; job < jobs.size(); job++) {
            int feature = jobs.get(job).feature.index();
            first[feature] = end[feature] == 0 ? job : first[feature];
            end[feature] = job + 1;
            successors.add(new ArrayList<>());
        }
        for (Link link : precedence) {
            for (int before = first[link.from()]; before < end[link.from()]; before++) {
                for (int after = first[link.to()]; after < end[link.to()]; after++) {
                    successors.get(before).add(after);
                }
            }
        }
        return successors;
    }
}
