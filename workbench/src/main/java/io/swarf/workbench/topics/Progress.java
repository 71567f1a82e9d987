package io.swarf.workbench.topics;

import io.swarf.workbench.topics.ReleaseSummary.StageProgress;
import io.swarf.workbench.topics.ReleaseSummary.StageState;
import java.util.ArrayList;
import java.util.List;

/** Counts the bodies of one release that each stage has finished, and tells from that where the release is. */
final class Progress {
    private static final List<String> STAGES = List.of("parser", "aag", "rule", "graph", "analysis");

    /** The recognizers share a rank because they run side by side. */
    private static final int[] RANKS = {0, 1, 2, 2, 3};

    private final int[] finished = new int[STAGES.size()];

    void finished(String stage) {
        int index = STAGES.indexOf(stage);
        if (index >= 0) {
            finished[index]++;
        }
    }

    /** A later stage's work proves that of the earlier ones, whose records may have passed before a restart. */
    List<StageProgress> pending() {
        int bodies = 1;
        for (int count : finished) {
            bodies = Math.max(bodies, count);
        }
        int reached = 0;
        for (int stage = 0; stage < finished.length; stage++) {
            reached = finished[stage] == bodies ? RANKS[stage] : reached;
        }
        List<StageProgress> stages = new ArrayList<>();
        int running = Integer.MAX_VALUE;
        for (int stage = 0; stage < finished.length; stage++) {
            boolean done = finished[stage] == bodies || RANKS[stage] < reached;
            running = done ? running : Math.min(running, RANKS[stage]);
            StageState unfinished = RANKS[stage] == running ? StageState.RUNNING : StageState.WAITING;
            stages.add(new StageProgress(STAGES.get(stage), done ? StageState.DONE : unfinished));
        }
        return stages;
    }

    static List<StageProgress> all(StageState state) {
        return STAGES.stream().map(name -> new StageProgress(name, state)).toList();
    }

    /** The join counts as part of the analysis. */
    static List<StageProgress> failedIn(String name) {
        int failed = STAGES.contains(name) ? STAGES.indexOf(name) : STAGES.size() - 1;
        List<StageProgress> stages = new ArrayList<>();
        for (int stage = 0; stage < STAGES.size(); stage++) {
            StageState other = RANKS[stage] < RANKS[failed] ? StageState.DONE : StageState.WAITING;
            stages.add(new StageProgress(STAGES.get(stage), stage == failed ? StageState.FAILED : other));
        }
        return stages;
    }
}
