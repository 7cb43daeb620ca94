package org.fvgrad.cli.output;

import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.fvgrad.validation.internal.store.Progress;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Shows progress on stderr: as a bar on a terminal, and otherwise as a plain line now and then. */
public final class ProgressDisplay implements Progress, AutoCloseable {
    private static final int WIDTH = 79;
    private static final int REFRESH_MILLIS = 200;
    private static final int PERCENT_A_LINE = 10;
    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(30);

    private final PrintWriter err;
    private final boolean terminal;
    private final String unit;
    private @Nullable ProgressBar bar;
    private int lastPercent;
    private long lastLine = System.nanoTime();

    public ProgressDisplay(PrintWriter err, boolean terminal) {
        this(err, terminal, "cases");
    }

    /** @param unit what is counted, in the plural */
    public ProgressDisplay(PrintWriter err, boolean terminal, String unit) {
        this.unit = unit;
        this.err = err;
        this.terminal = terminal;
    }

    /** Java cannot ask about stderr alone, so the launcher does. */
    public static boolean isTerminal() {
        return Boolean.getBoolean("fvgrad.terminal");
    }

    @Override
    public void update(int done, int total, double fraction) {
        int percent = done == total ? 100 : (int) (100 * fraction);
        if (total == 0) {
            return;
        }
        if (terminal) {
            if (bar == null) {
                bar = newBar();
            }
            bar.stepTo(percent).setExtraMessage(done + " of " + total + " " + unit);
        } else if (percent / PERCENT_A_LINE > lastPercent / PERCENT_A_LINE
                || System.nanoTime() - lastLine > LONGEST_SILENCE.toNanos()) {
            LoggerFactory.getLogger(ProgressDisplay.class).info("{}% done, {} of {} {}", percent, done, total, unit);
            lastPercent = percent;
            lastLine = System.nanoTime();
        }
    }

    private ProgressBar newBar() {
        return new ProgressBarBuilder()
                .setTaskName("fvgrad")
                .setInitialMax(100)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(REFRESH_MILLIS)
                .continuousUpdate()
                .setConsumer(new DelegatingProgressBarConsumer(this::redraw, WIDTH))
                .build();
    }

    /** The cursor goes back to the start, so that a line of the log overwrites the bar and does not follow it. */
    private void redraw(String line) {
        err.print(line + "\033[K\r");
        err.flush();
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            redraw("");
        }
    }
}
