package io.swarf.analysis.order;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Gives each job one of its directions and puts the jobs in order, so that precedence holds and a direction is rarely
 * taken up twice.
 *
 * <p>The fullest direction that can be finished goes next, with every job that it can do. When all wait for each other,
 * the one with the most jobs ready is begun and finished later. The cost is n log n while few directions have to wait.
 */
final class Schedule {
    private static final int MOST_TRIED = 32;

    /** The jobs done from one direction in one go, in order. */
    record Stage(int direction, List<Integer> jobs) {}

    private final List<int[]> choices;
    private final List<List<Integer>> successors;
    private final List<List<Integer>> jobsOf = new ArrayList<>();
    private final int[] waitingFor;
    private final BitSet done = new BitSet();

    /** For each job, how many of its directions are not finished. */
    private final int[] chances;

    /** The directions that are not finished, the fullest last. */
    private final List<Integer> open = new ArrayList<>();

    private Schedule(List<int[]> choices, List<List<Integer>> successors, int directions) {
        this.choices = choices;
        this.successors = successors;
        waitingFor = new int[choices.size()];
        chances = new int[choices.size()];
        for (int direction = 0; direction < directions; direction++) {
            jobsOf.add(new ArrayList<>());
            open.add(directions - 1 - direction);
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
        open.sort(Comparator.comparingInt(direction -> jobsOf.get(direction).size()));
    }

    /** Of jobs that are ready together, the one with the lower number is done first. The successors have no cycle. */
    static List<Stage> of(List<int[]> choices, List<List<Integer>> successors, int directions) {
        Schedule schedule = new Schedule(choices, successors, directions);
        List<Stage> stages = new ArrayList<>();
        while (!schedule.open.isEmpty()) {
            schedule.advance(stages);
        }
        return stages;
    }

    private void advance(List<Stage> stages) {
        int fullest = -1;
        int most = 0;
        for (int i = open.size() - 1; i >= 0 && (most == 0 || i >= open.size() - MOST_TRIED); i--) {
            int direction = open.get(i);
            if (!isNeeded(direction)) {
                finish(i);
                return;
            }
            List<Integer> jobs = run(direction);
            if (!isNeeded(direction)) {
                stages.add(new Stage(direction, jobs));
                finish(i);
                return;
            }
            undo(jobs);
            fullest = jobs.size() > most ? direction : fullest;
            most = Math.max(most, jobs.size());
        }
        if (most == 0) {
            throw new IllegalStateException("The precedence graph has a cycle.");
        }
        stages.add(new Stage(fullest, run(fullest)));
    }

    private boolean isNeeded(int direction) {
        for (int job : jobsOf.get(direction)) {
            if (!done.get(job) && chances[job] == 1) {
                return true;
            }
        }
        return false;
    }

    private void finish(int place) {
        for (int job : jobsOf.get(open.remove(place))) {
            chances[job]--;
        }
    }

    private List<Integer> run(int direction) {
        PriorityQueue<Integer> ready = new PriorityQueue<>();
        for (int job : jobsOf.get(direction)) {
            if (!done.get(job) && waitingFor[job] == 0) {
                ready.add(job);
            }
        }
        List<Integer> jobs = new ArrayList<>();
        for (Integer job = ready.poll(); job != null; job = ready.poll()) {
            jobs.add(job);
            done.set(job);
            for (int next : successors.get(job)) {
                if (--waitingFor[next] == 0 && allows(next, direction)) {
                    ready.add(next);
                }
            }
        }
        return jobs;
    }

    private void undo(List<Integer> jobs) {
        for (int job : jobs) {
            done.clear(job);
            for (int next : successors.get(job)) {
                waitingFor[next]++;
            }
        }
    }

    private boolean allows(int job, int direction) {
        for (int choice : choices.get(job)) {
            if (choice == direction) {
                return true;
            }
        }
        return false;
    }
}
