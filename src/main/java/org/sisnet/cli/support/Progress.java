package org.sisnet.cli.support;

import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * A progress bar that shows the time left, on one line that is cleared at the end. It appears only on a terminal. A
 * study of a single piece gets a bar only if that piece reports partial progress, as a simulation does.
 */
final class Progress implements AutoCloseable {
    private static final int WIDTH = 72;
    private static final long STEPS_PER_PIECE = 10_000_000;

    private final Terminal terminal;
    private final int pieces;

    /** The bar draws from a thread of its own, so the screen has its own lock. */
    private final Object screen = new Object();

    private @Nullable ProgressBar bar;
    private double done;
    private volatile boolean closed;

    Progress(Terminal terminal, int pieces) {
        this.terminal = terminal;
        this.pieces = pieces;
        if (pieces > 1) {
            advance(0);
        }
    }

    /** Adds a piece, or a part of one, to what is done. */
    synchronized void advance(double part) {
        if (!terminal.errIsScreen() || closed || (bar == null && part >= pieces)) {
            return;
        }
        if (bar == null) {
            bar = new ProgressBarBuilder()
                    .setInitialMax(pieces * STEPS_PER_PIECE)
                    .setUnit("", STEPS_PER_PIECE)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .continuousUpdate()
                    .setConsumer(new DelegatingProgressBarConsumer(line -> draw(line, false), WIDTH))
                    .build();
        }
        done += part;
        bar.stepTo(Math.min(pieces * STEPS_PER_PIECE, Math.round(done * STEPS_PER_PIECE)));
    }

    private void draw(String line, boolean last) {
        synchronized (screen) {
            if (!closed) {
                terminal.err().print("\r" + line);
                terminal.err().flush();
                closed = last;
            }
        }
    }

    @Override
    public synchronized void close() {
        if (bar != null) {
            bar.close();
            draw(" ".repeat(WIDTH) + "\r", true);
        }
        closed = true;
    }
}
