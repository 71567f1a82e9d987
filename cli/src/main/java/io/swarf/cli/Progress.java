package io.swarf.cli;

import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * A progress bar on the terminal's last line, which steps aside while a result is printed. It appears only once a
 * batch has taken a while.
 */
final class Progress implements AutoCloseable {
    static final Duration QUIET_TIME = Duration.ofSeconds(1);

    private static final int WIDTH = 72;
    private static final int REDRAW_MILLIS = 100;
    private static final String ERASE_LINE = "\r\u001b[K";

    private final PrintWriter terminal;
    private final int total;
    private final long started = System.nanoTime();
    private final Duration quietTime;
    private @Nullable ProgressBar bar;
    private int done;

    // The bar is drawn by a thread of its own; these three are guarded by this.
    private String line = "";
    private boolean hidden;
    private boolean onScreen;

    /** A bar for a batch, where standard error is a terminal; else null. The launcher tells, as Java 17 cannot. */
    static @Nullable Progress onTerminal(PrintWriter err, int total) {
        return total > 1 && Boolean.getBoolean("swarf.terminal") ? new Progress(err, total, QUIET_TIME) : null;
    }

    Progress(PrintWriter terminal, int total, Duration quietTime) {
        this.terminal = terminal;
        this.total = total;
        this.quietTime = quietTime;
    }

    /** Clears the line until the next step. */
    synchronized void hide() {
        hidden = true;
        if (onScreen) {
            onScreen = false;
            terminal.print(ERASE_LINE);
            terminal.flush();
        }
    }

    void step() {
        done++;
        Duration elapsed = Duration.ofNanos(System.nanoTime() - started);
        if (bar != null) {
            bar.stepTo(done);
        } else if (elapsed.compareTo(quietTime) >= 0) {
            bar = new ProgressBarBuilder()
                    .setTaskName("Files")
                    .setInitialMax(total)
                    .startsFrom(done, elapsed)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(REDRAW_MILLIS)
                    .continuousUpdate()
                    .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                    .build();
        }
        show();
    }

    private synchronized void show() {
        hidden = false;
        draw(line);
    }

    private synchronized void draw(String text) {
        line = text;
        if (!hidden && !text.isEmpty()) {
            onScreen = true;
            terminal.print(ERASE_LINE + text);
            terminal.flush();
        }
    }

    @Override
    public void close() {
        hide();
        if (bar != null) {
            bar.close();
        }
    }
}
