package org.sisnet.cli.support;

import java.util.BitSet;
import java.util.function.ObjIntConsumer;
import org.sisnet.study.method.Answer;
import org.sisnet.study.sweep.Runner;
import org.sisnet.study.sweep.Study;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Runs studies on the requested number of threads, and shows a progress bar if standard error is a terminal. */
public final class Execution {
    private final Terminal terminal;
    private final int threads;

    public Execution(ParseResult parsed, Terminal terminal) {
        this.terminal = terminal;
        this.threads = Flags.whole(parsed, "--threads", 1, 4096)
                .orElse(Runtime.getRuntime().availableProcessors());
    }

    public static void declareThreads(CommandSpec spec) {
        spec.addOption(
                Flags.option("--threads", "N", "Threads to use (default: all cores). Results do not depend on it."));
    }

    /** Computes some pieces, and hands each with its number to {@code finished}, on any thread. */
    public void compute(Study study, BitSet pieces, ObjIntConsumer<Answer> finished) {
        try (Progress progress = new Progress(terminal, pieces.cardinality())) {
            Runner.compute(study, pieces, threads, progress::advance, finished);
        }
    }

    public Answer run(Study study) {
        try (Progress progress = new Progress(terminal, study.size())) {
            return Runner.run(study, threads, progress::advance);
        }
    }
}
