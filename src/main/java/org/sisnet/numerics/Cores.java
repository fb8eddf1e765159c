package org.sisnet.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;

/**
 * A pool of idle cores, which a computation may borrow to run one loop in parallel. Code that runs several computations
 * at once gives them one pool, so that together they keep to the number of threads that was asked for. A computation
 * that was given no pool may use all cores.
 */
public final class Cores {
    /** The most threads that share a loop. */
    public static final int MOST = Runtime.getRuntime().availableProcessors();

    /** The length of the ranges that a vector is cut into. */
    private static final int RANGE = 1 << 14;

    private static final Cores ALL = new Cores(MOST - 1);
    private static final ThreadLocal<Cores> CURRENT = ThreadLocal.withInitial(() -> ALL);
    private static final ExecutorService HELPERS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "sisnet-loop");
        thread.setDaemon(true);
        return thread;
    });

    /** Work on the indices from {@code from}, inclusive, to {@code to}, exclusive. */
    @FunctionalInterface
    public interface RangeWork {
        void run(int from, int to);
    }

    /** A number that is computed from a range of indices. */
    @FunctionalInterface
    public interface RangeValue {
        double of(int from, int to);
    }

    private final Semaphore idle;

    public Cores(int idle) {
        this.idle = new Semaphore(idle);
    }

    /**
     * Runs work on the calling thread, and lets its loops borrow from this pool. When the work ends, the thread's own
     * core is added to the pool.
     */
    public void lendTo(Runnable work) {
        Cores outer = CURRENT.get();
        CURRENT.set(this);
        try {
            work.run();
        } finally {
            CURRENT.set(outer);
            idle.release();
        }
    }

    /** Runs tasks 0 to count − 1 in any order, and returns when all have ended. */
    public static void forEach(int count, IntConsumer task) {
        if (count == 1) {
            task.accept(0);
            return;
        }
        AtomicInteger next = new AtomicInteger();
        AtomicReference<Throwable> fault = new AtomicReference<>();
        Runnable worker = () -> {
            try {
                for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                    task.accept(i);
                }
            } catch (RuntimeException | Error e) {
                fault.compareAndSet(null, e);
                next.set(count);
            }
        };
        Semaphore idle = CURRENT.get().idle;
        List<CompletableFuture<Void>> helpers = new ArrayList<>();
        while (helpers.size() + 1 < Math.min(count, MOST) && idle.tryAcquire()) {
            helpers.add(CompletableFuture.runAsync(worker, HELPERS));
        }
        worker.run();
        helpers.forEach(CompletableFuture::join);
        idle.release(helpers.size());
        if (fault.get() instanceof Error error) {
            throw error;
        }
        if (fault.get() instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /**
     * Cuts a vector's indices into ranges, and works on them in parallel. The ranges do not depend on the number of
     * threads, so neither does the result.
     */
    public static void forRanges(int length, RangeWork work) {
        forEach(ranges(length), range -> work.run(range * RANGE, Math.min(length, (range + 1) * RANGE)));
    }

    /** Computes a value for each range of {@link #forRanges}, and returns them in order. */
    public static double[] mapRanges(int length, RangeValue value) {
        double[] values = new double[ranges(length)];
        forRanges(length, (from, to) -> values[from / RANGE] = value.of(from, to));
        return values;
    }

    private static int ranges(int length) {
        return (length + RANGE - 1) / RANGE;
    }
}
