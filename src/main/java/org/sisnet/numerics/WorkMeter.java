package org.sisnet.numerics;

import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/**
 * Receives the reports of a simulation or a solver on how much of its work is done. Each thread has its own meter, so none needs
 * an argument for one. The meter discards the reports unless a caller has attached a listener with {@link #watch}. It
 * never changes a result.
 */
public final class WorkMeter {
    private static final WorkMeter SILENT = new WorkMeter(fraction -> {});
    private static final ThreadLocal<WorkMeter> CURRENT = ThreadLocal.withInitial(() -> SILENT);

    private static final long QUICK_NANOSECONDS = 500_000_000;

    private final DoubleConsumer listener;

    /** When the work began, by {@link System#nanoTime}. */
    private final long began;

    private WorkMeter(DoubleConsumer listener) {
        this(listener, System.nanoTime());
    }

    private WorkMeter(DoubleConsumer listener, long began) {
        this.listener = listener;
        this.began = began;
    }

    /** The calling thread's meter. Inside a {@link #stage}, it is the meter of that stage. */
    public static WorkMeter current() {
        return CURRENT.get();
    }

    /** Does some work on the calling thread, and passes the fractions that the work reports to a listener. */
    public static <T> T watch(DoubleConsumer listener, Supplier<T> work) {
        return new WorkMeter(listener).measure(work);
    }

    /**
     * Does one stage of the work on the calling thread. The stage reports from 0 to 1, and this meter sees that as
     * progress from {@code from} to {@code to}.
     */
    public <T> T stage(double from, double to, Supplier<T> work) {
        T result = watch(fraction -> report(from + (to - from) * fraction), work);
        report(to);
        return result;
    }

    /**
     * The meter of one attempt, in work that is repeated an unknown number of times. Each attempt is shown as the same
     * share of what the earlier ones left. Nothing is passed on while the work is still quick, so that a quick solution
     * shows no progress bar.
     *
     * @param number how many attempts came before
     */
    public WorkMeter attempt(int number, double share) {
        double left = StrictMath.pow(1 - share, number);
        return new WorkMeter(
                fraction -> {
                    if (System.nanoTime() - began > QUICK_NANOSECONDS) {
                        report(1 - left + left * share * fraction);
                    }
                },
                began);
    }

    /** Does some work on the calling thread, with this as the thread's meter. */
    public <T> T measure(Supplier<T> work) {
        WorkMeter outer = CURRENT.get();
        CURRENT.set(this);
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    /** Reports the fraction of the work that is done, from 0 to 1. It is cheap enough to call often. */
    public void report(double fraction) {
        listener.accept(Math.min(1, fraction));
    }
}
