package io.swarf.analysis.order;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Gives each job one of its directions and puts the jobs in order. No direction is taken up twice.
 *
 * <p>Of the directions of the lowest rank, the first that need not wait for another goes next, with every job that is
 * ready for it. When all wait for each other, the one that breaks the fewest arcs goes, and those arcs are given up: a
 * tool that is clear on the finished part only meets more stock if it comes early. The cost is n log n while few
 * directions have to wait.
 */
final class Schedule {
    private static final int MOST_TRIED = 32;
    private static final int UNDONE = Integer.MAX_VALUE;

    /** The jobs done from one direction, in order. */
    record Stage(int direction, List<Integer> jobs) {}

    private final List<int[]> choices;
    private final List<List<Integer>> successors;
    private final List<List<Integer>> jobsOf = new ArrayList<>();
    private final int[] waitingFor;
    private final int[] stageOf;

    /** For each job, how many of its directions are still to come. */
    private final int[] chances;

    private final List<Stage> stages = new ArrayList<>();

    private Schedule(List<int[]> choices, List<List<Integer>> successors, int directions) {
        this.choices = choices;
        this.successors = successors;
        waitingFor = new int[choices.size()];
        chances = new int[choices.size()];
        stageOf = new int[choices.size()];
        Arrays.fill(stageOf, UNDONE);
        for (int direction = 0; direction < directions; direction++) {
            jobsOf.add(new ArrayList<>());
        }
        for (int job = 0; job < choices.size(); job++) {
            chances[job] = choices.get(job).length;
            for (int direction : choices.get(job)) {
                jobsOf.get(direction).add(job);
            }
            for (int next : successors.get(job)) {
                waitingFor[next]++;
            }
        }
    }

    /**
     * Of jobs that are ready together, the one with the lower number is done first. The successors have no cycle.
     *
     * @param ranks for each direction; a lower rank comes first whatever the arcs say
     * @param worth for each direction; within a rank the worthiest is tried first
     */
    static List<Stage> of(List<int[]> choices, List<List<Integer>> successors, int[] ranks, double[] worth) {
        Schedule schedule = new Schedule(choices, successors, ranks.length);
        List<Integer> open = new ArrayList<>();
        for (int direction = ranks.length - 1; direction >= 0; direction--) {
            open.add(direction);
        }
        open.sort(Comparator.<Integer>comparingInt(direction -> -ranks[direction])
                .thenComparingDouble(direction -> worth[direction]));
        while (!open.isEmpty()) {
            int direction = open.remove(schedule.next(open, ranks));
            if (schedule.isNeeded(direction)) {
                schedule.stages.add(new Stage(direction, schedule.run(direction)));
            }
            schedule.jobsOf.get(direction).forEach(job -> schedule.chances[job]--);
        }
        return schedule.stages.stream().map(schedule::sorted).toList();
    }

    /** A place in the list of open directions, whose best is last. */
    private int next(List<Integer> open, int[] ranks) {
        int last = open.size() - 1;
        int best = last;
        int fewest = Integer.MAX_VALUE;
        for (int i = last;
                i >= Math.max(0, last - MOST_TRIED) && ranks[open.get(i)] == ranks[open.get(last)] && fewest > 0;
                i--) {
            List<Integer> jobs = run(open.get(i));
            int broken = 0;
            for (int job : jobs) {
                broken += waitingFor[job];
            }
            undo(jobs);
            best = broken < fewest ? i : best;
            fewest = Math.min(fewest, broken);
        }
        return best;
    }

    private boolean isNeeded(int direction) {
        return jobsOf.get(direction).stream().anyMatch(job -> stageOf[job] == UNDONE && chances[job] == 1);
    }

    private List<Integer> run(int direction) {
        Deque<Integer> ready = new ArrayDeque<>();
        for (int job : jobsOf.get(direction)) {
            if (stageOf[job] == UNDONE && (waitingFor[job] == 0 || chances[job] == 1)) {
                stageOf[job] = stages.size();
                ready.add(job);
            }
        }
        List<Integer> jobs = new ArrayList<>();
        for (Integer job = ready.poll(); job != null; job = ready.poll()) {
            jobs.add(job);
            for (int next : successors.get(job)) {
                if (--waitingFor[next] == 0 && stageOf[next] == UNDONE && allows(next, direction)) {
                    stageOf[next] = stages.size();
                    ready.add(next);
                }
            }
        }
        return jobs;
    }

    private void undo(List<Integer> jobs) {
        for (int job : jobs) {
            stageOf[job] = UNDONE;
            for (int next : successors.get(job)) {
                waitingFor[next]++;
            }
        }
    }

    private boolean allows(int job, int direction) {
        return Arrays.stream(choices.get(job)).anyMatch(choice -> choice == direction);
    }

    private Stage sorted(Stage stage) {
        for (int job : stage.jobs) {
            for (int next : successors.get(job)) {
                waitingFor[next] += stageOf[next] == stageOf[job] ? 1 : 0;
            }
        }
        PriorityQueue<Integer> ready = new PriorityQueue<>();
        stage.jobs.stream().filter(job -> waitingFor[job] == 0).forEach(ready::add);
        List<Integer> order = new ArrayList<>(stage.jobs.size());
        for (Integer job = ready.poll(); job != null; job = ready.poll()) {
            order.add(job);
            for (int next : successors.get(job)) {
                if (stageOf[next] == stageOf[job] && --waitingFor[next] == 0) {
                    ready.add(next);
                }
            }
        }
        return new Stage(stage.direction, order);
    }
}
