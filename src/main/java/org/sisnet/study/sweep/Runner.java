package org.sisnet.study.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleConsumer;
import java.util.function.ObjIntConsumer;
import org.sisnet.numerics.Cores;
import org.sisnet.numerics.WorkMeter;
import org.sisnet.study.method.Answer;

/** Computes a study's pieces on several threads. */
public final class Runner {
    private Runner() {}

    /** Runs a study, and tells {@code progress} from any thread of each further piece, or part of one, that is done. */
    public static Answer run(Study study, int threads, DoubleConsumer progress) {
        Answer[] pieces = new Answer[study.size()];
        compute(study, all(study), threads, progress, (answer, piece) -> pieces[piece] = answer);
        return study.assemble(Arrays.asList(pieces));
    }

    /** The numbers of all its pieces. */
    public static BitSet all(Study study) {
        BitSet all = new BitSet();
        all.set(0, study.size());
        return all;
    }

    /** Computes some pieces, and hands each with its number to {@code finished}, on any thread. */
    public static void compute(
            Study study, BitSet wanted, int threads, DoubleConsumer progress, ObjIntConsumer<Answer> finished) {
        int[] pieces = wanted.stream().toArray();
        AtomicInteger next = new AtomicInteger();
        AtomicReference<Throwable> fault = new AtomicReference<>();
        Runnable worker = () -> {
            try {
                for (int i = next.getAndIncrement(); i < pieces.length; i = next.getAndIncrement()) {
                    int piece = pieces[i];
                    PieceMeter meter = new PieceMeter(progress, fault);
                    finished.accept(WorkMeter.watch(meter::report, () -> study.compute(piece)), piece);
                    meter.finish();
                }
            } catch (RuntimeException | Error e) {
                fault.compareAndSet(null, e);
                next.set(pieces.length);
            }
        };
        int workers = Math.max(1, Math.min(Math.min(threads, pieces.length), study.maxThreads()));
        // A piece may borrow the threads that have no piece of their own.
        Cores idle = new Cores(threads - workers);
        List<Thread> others = new ArrayList<>();
        for (int i = 1; i < workers; i++) {
            Thread thread = new Thread(() -> idle.lendTo(worker), "sisnet-" + i);
            thread.setDaemon(true);
            thread.start();
            others.add(thread);
        }
        idle.lendTo(worker);
        for (Thread thread : others) {
            if (fault.get() == null) {
                join(thread);
            }
        }
        if (fault.get() instanceof Error error) {
            throw error;
        }
        if (fault.get() instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /** Reports the progress within one piece, and cancels the piece if another has failed. */
    private static final class PieceMeter {
        // Progress is reported only once it has grown by LEAST_STEP plus LEAST_GROWTH times itself, to keep reports
        // rare.
        private static final double LEAST_STEP = 1e-7;
        private static final double LEAST_GROWTH = 1e-3;

        private final DoubleConsumer progress;
        private final AtomicReference<Throwable> fault;
        private double done;

        PieceMeter(DoubleConsumer progress, AtomicReference<Throwable> fault) {
            this.progress = progress;
            this.fault = fault;
        }

        void report(double fraction) {
            if (fault.get() != null) {
                throw new CancellationException();
            }
            if (fraction - done > LEAST_STEP + LEAST_GROWTH * done) {
                progress.accept(fraction - done);
                done = fraction;
            }
        }

        void finish() {
            progress.accept(1 - done);
        }
    }

    private static void join(Thread thread) {
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted", e);
        }
    }
}
