package io.swarf.cli;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Works on several items at once and hands the outcomes over in the items' order, on the calling thread. Only a
 * bounded number of outcomes wait behind a slow item, so memory does not grow with the batch.
 */
final class OrderedBatch {
    /** Enough small parts to keep the other threads busy for the seconds that a large one takes. */
    private static final int WAITING_PER_THREAD = 256;

    private static final long STACK_BYTES = 64L << 20;

    private OrderedBatch() {}

    static <I, O> void run(List<I> items, int threads, Function<I, O> work, Consumer<O> receiver)
            throws InterruptedException {
        int used = Math.max(1, Math.min(threads, items.size()));
        ExecutorService pool = Executors.newFixedThreadPool(used, OrderedBatch::newThread);
        try {
            Deque<Future<O>> waiting = new ArrayDeque<>();
            for (I item : items) {
                if (waiting.size() == used * WAITING_PER_THREAD) {
                    receiver.accept(outcome(waiting.remove()));
                }
                waiting.add(pool.submit(() -> work.apply(item)));
            }
            while (!waiting.isEmpty()) {
                receiver.accept(outcome(waiting.remove()));
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private static <O> O outcome(Future<O> future) throws InterruptedException {
        try {
            return future.get();
        } catch (ExecutionException e) {
            throw new IllegalStateException(String.valueOf(e.getCause()), e);
        }
    }

    private static Thread newThread(Runnable task) {
        Thread thread = new Thread(null, task, "swarf-job", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }
}
