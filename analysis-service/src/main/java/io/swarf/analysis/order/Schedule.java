package io.swarf.analysis.order;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Orders jobs that are each tied to a direction, so that precedence holds and a direction is rarely taken up twice.
 *
 * <p>A direction whose jobs wait for no other direction goes first, the fuller one of two. When all wait for each
 * other, the one with the most jobs ready is begun and finished later. The cost is n log n while that is rare.
 */
final class Schedule {
    /** The jobs done from one direction in one go, in order. */
    record Stage(int direction, List<Integer> jobs) {}

    private final int[] directionOf;
    private final List<List<Integer>> successors;
    private final int[] waitingFor;
    private final int[] outsideWaits;
    private final int[] left;
    private final List<PriorityQueue<Integer>> ready = new ArrayList<>();
    private final PriorityQueue<Long> free = new PriorityQueue<>();

    private Schedule(int[] directionOf, List<List<Integer>> successors, int directions) {
        this.directionOf = directionOf;
        this.successors = successors;
        waitingFor = new int[directionOf.length];
        outsideWaits = new int[directions];
        left = new int[directions];
        for (int job = 0; job < directionOf.length; job++) {
            left[directionOf[job]]++;
            for (int next : successors.get(job)) {
                waitingFor[next]++;
                outsideWaits[directionOf[next]] += directionOf[next] == directionOf[job] ? 0 : 1;
            }
        }
        for (int direction = 0; direction < directions; direction++) {
            ready.add(new PriorityQueue<>());
            offerIfFree(direction);
        }
        for (int job = 0; job < directionOf.length; job++) {
            if (waitingFor[job] == 0) {
                ready.get(directionOf[job]).add(job);
            }
        }
    }

    /** Of jobs that are ready together, the one with the lower number is done first. The successors have no cycle. */
    static List<Stage> of(int[] directionOf, List<List<Integer>> successors, int directions) {
        Schedule schedule = new Schedule(directionOf, successors, directions);
        List<Stage> stages = new ArrayList<>();
        for (int done = 0; done < directionOf.length; ) {
            Stage stage = schedule.run(schedule.next());
            done += stage.jobs.size();
            stages.add(stage);
        }
        return stages;
    }

    private int next() {
        Long first = free.poll();
        if (first != null) {
            return first.intValue();
        }
        int fullest = 0;
        for (int direction = 1; direction < ready.size(); direction++) {
            fullest = ready.get(direction).size() > ready.get(fullest).size() ? direction : fullest;
        }
        if (ready.get(fullest).isEmpty()) {
            throw new IllegalStateException("The precedence graph has a cycle.");
        }
        return fullest;
    }

    private Stage run(int direction) {
        List<Integer> jobs = new ArrayList<>();
        for (Integer job = ready.get(direction).poll();
                job != null;
                job = ready.get(direction).poll()) {
            jobs.add(job);
            left[direction]--;
            for (int next : successors.get(job)) {
                if (--waitingFor[next] == 0) {
                    ready.get(directionOf[next]).add(next);
                }
                if (directionOf[next] != direction) {
                    outsideWaits[directionOf[next]]--;
                    offerIfFree(directionOf[next]);
                }
            }
        }
        return new Stage(direction, jobs);
    }

    private void offerIfFree(int direction) {
        if (outsideWaits[direction] == 0 && left[direction] > 0) {
            free.add((long) (directionOf.length - left[direction]) << Integer.SIZE | direction);
        }
    }
}
