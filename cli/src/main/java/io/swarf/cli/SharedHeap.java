package io.swarf.cli;

import io.swarf.library.Stages;
import io.swarf.parser.ErrorCode;
import io.swarf.schema.PartResult;
import io.swarf.schema.Warning;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/** Keeps results independent of --jobs: a file that runs out of memory beside others gets a second try alone. */
final class SharedHeap {
    private final ReadWriteLock turns = new ReentrantReadWriteLock(true);

    private final boolean shared;

    SharedHeap(boolean shared) {
        this.shared = shared;
    }

    Stages.Outcome run(Input input, Stages stages) {
        Stages.Outcome outcome = run(input, stages, turns.readLock());

        boolean again = shared && ranOutOfMemory(outcome.result()) && input.isRepeatable();
        return again ? run(input, stages, turns.writeLock()) : outcome;
    }

    private static Stages.Outcome run(Input input, Stages stages, Lock turn) {
        turn.lock();
        try {
            return stages.run(input.source());
        } finally {
            turn.unlock();
        }
    }

    private static boolean ranOutOfMemory(PartResult result) {
        String code = ErrorCode.OUT_OF_MEMORY.name();
        for (Warning warning : result.getWarnings()) {
            if (warning.getCode().equals(code)) {
                return true;
            }
        }
        return result.getError() != null && result.getError().getCode().equals(code);
    }
}
